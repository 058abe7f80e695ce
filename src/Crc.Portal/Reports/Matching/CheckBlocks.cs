using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage.Quality;
using Crc.Data.Linkage.Checks;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Matching;

/// <summary>The agencies' answers, for the coordinator's pages and the report.</summary>
internal static class CheckBlocks
{
    public static IEnumerable<Block> Progress(CheckResults results) => results.Agencies.Count == 0 ? [] :
    [
        new Table(
            "Requests and answers",
            [new Column("Agency"), .. Column.Numbers("Asked", "Waiting", "Corrected", "Not found", "Wrong in the audit")],
            [
                .. results.Agencies.Select(agency => new Row(
                [
                    agency.AgencyName,
                    Format.Count(agency.Asked),
                    Format.Count(agency.Open),
                    Format.Count(agency.Corrected),
                    Format.Count(agency.NotFound),
                    Format.Percent(agency.Audit.Share, 1),
                ])),
            ],
            "The last column is the share of the answered audit sample with any identifier wrong."),
    ];

    public static IEnumerable<Block> Accuracy(CheckResults results, NameForm names) => results.Fields.Count == 0 ? [] :
    [
        new Table(
            "Errors by identifier, in the accuracy audit",
            [new Column("Identifier"), .. Column.Numbers("Checked", "Wrong", "Error rate", "95% interval")],
            [.. results.Fields.Select(field => RowOf(field.Field.Label(names), field.Rate))],
            "From a random sample of each list, which the agencies compared with their own files. The interval is Clopper and Pearson's."),
    ];

    private static Row RowOf(string name, ErrorRate rate) => new(
    [
        name,
        Format.Count(rate.Checked),
        Format.Count(rate.Wrong),
        Format.Percent(rate.Share, 1),
        $"{Format.Percent(rate.Lower, 1)} to {Format.Percent(rate.Upper, 1)}",
    ]);
}
