using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;
using Crc.Data.Submissions;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Features.Submissions;

/// <summary>A list's summary, as the agency and the coordinator see it.</summary>
internal static class ListSummaryBlocks
{
    public static string Sentence(ListSummary summary) =>
        $"The list has {Crc.Analysis.OldFormat.Counted(summary.Records, "record")}, "
        + $"and gives the study {Format.People(summary.People)}.";

    public static string Submitter(Submission submission) =>
        submission.SubmittedBy.Name + (submission.IsOnBehalf ? ", on the agency's behalf" : "");

    public static IEnumerable<Block> Headline(ListSummary summary, int rowsWithProblems) =>
    [
        new KeyFigures(
        [
            new("People", Format.Count(summary.People), "who count in the study"),
            new("Repeats", Format.Count(summary.Repeats), "further records of those people"),
            new("Left out", Format.Count(summary.Excluded.Values.Sum()), "by the study's rules"),
            new("Rows with a problem", Format.Count(rowsWithProblems), "kept all the same"),
        ]),
        .. summary.Warnings.Select(warning => new Callout(warning)),
    ];

    public static IEnumerable<Table> Tables(ListSummary summary) => new[]
    {
        Shares("People by sex", "Sex", "People", Pairs(summary.Sexes), summary.People),
        Shares("People by age", "Age", "People", Pairs(summary.Ages), summary.People),
        Shares("People by area", "Area", "People", Pairs(summary.Areas), summary.People),
        Shares("How much is filled in", "Field", "Records", Filled(summary), summary.Records),
        Shares("Records left out", "Reason", "Records", summary.Excluded.Select(Labelled), summary.Records),
        Shares("Records let in unchecked", "They have", "Records", summary.Unchecked.Select(Lacking), summary.Records),
    }.Where(table => table.Rows.Count > 0);

    private static IEnumerable<(string, int)> Pairs(IEnumerable<Tally> tallies) => tallies.Select(tally => (tally.Level, tally.People));

    /// <summary>A reference is never blank, since the row stands in for it; and nobody misses ages beside dates of birth.</summary>
    private static IEnumerable<(string, int)> Filled(ListSummary summary) => summary.Filled
        .Where(filled => filled is not ({ Key: Field.Ref } or { Key: Field.Age, Value: 0 }))
        .Select(filled => (filled.Key.Label(), filled.Value))
        .Concat(summary.FilledCategories.Select(filled => (filled.Key, filled.Value)));

    private static (string, int) Labelled(KeyValuePair<ExclusionReason, int> reason) => (reason.Key.Label(), reason.Value);

    private static (string, int) Lacking(KeyValuePair<ExclusionReason, int> rule) => (rule.Key switch
    {
        ExclusionReason.OutsidePeriod => "No date of contact",
        ExclusionReason.OutsideAgeRange => "No age",
        ExclusionReason.OutsideArea => "No area or postcode",
        _ => "No codes",
    }, rule.Value);

    private static Table Shares(string caption, string what, string counted, IEnumerable<(string Name, int Count)> rows, int total) => new(
        caption,
        [new(what), Column.Number(counted), Column.Number("Share")],
        [.. rows.Select(row => new Row([row.Name, Format.Count(row.Count), Format.Percent((double)row.Count / total)]))]);
}
