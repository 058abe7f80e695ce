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
            T("Requests and answers"),
            [
                new Column(T("Agency")),
                .. Column.Numbers(T("Asked"), T("Waiting"), T("Corrected records"), T("Not found"), T("Wrong in the audit")),
            ],
            [.. results.Agencies.Select(ProgressRow)],
            T("The last column is the share of the answered audit sample with any identifier wrong.")),
    ];

    public static IEnumerable<Block> Accuracy(CheckResults results, NameForm names) => results.Fields.Count == 0 ? [] :
    [
        new Table(
            T("Errors by identifier, in the accuracy audit"),
            [new Column(T("Identifier")), .. Column.Numbers(T("Checked"), T("Wrong"), T("Error rate"), T("95% confidence interval"))],
            [.. results.Fields.Select(field => AccuracyRow(field.Field.Label(names), field.Rate))],
            T("""
                From a random sample of each list, which the agencies compared with their own files. The confidence interval is Clopper
                and Pearson's.
                """))
        {
            Terms = [GlossaryTerm.ConfidenceInterval],
        },
    ];

    private static Row ProgressRow(AgencyChecks agency) => new(
    [
        agency.AgencyName,
        Cell.Count(agency.Asked),
        Cell.Count(agency.Open),
        Cell.Count(agency.Corrected),
        Cell.Count(agency.NotFound),
        Cell.Percent(agency.Audit.Share, 1),
    ]);

    private static Row AccuracyRow(string identifier, ErrorRate rate) => new(
    [
        identifier,
        Cell.Count(rate.Checked),
        Cell.Count(rate.Wrong),
        Cell.Percent(rate.Share, 1),
        new RangeCell(rate.Lower, rate.Upper, limit => Format.Percent(limit, 1)),
    ]);
}
