using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;
using Crc.Data.Submissions;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Features.Submissions;

/// <summary>A list's summary, as the agency and the coordinator see it.</summary>
internal static class ListSummaryBlocks
{
    public static string Sentence(ListSummary summary) => Plural(
        summary.Records,
        $"The list has {summary.Records:N0} record, and gives the study {Format.People(summary.People)}.",
        $"The list has {summary.Records:N0} records, and gives the study {Format.People(summary.People)}.");

    public static string Submitter(Submission submission) =>
        submission.IsOnBehalf ? T($"{submission.SubmittedBy.Name}, on the agency's behalf") : submission.SubmittedBy.Name;

    public static IEnumerable<Block> Headline(ListSummary summary, int rowsWithProblems) =>
    [
        new KeyFigures(
        [
            new(T("People"), Format.Count(summary.People), T("who count in the study")),
            new(T("Repeats"), Format.Count(summary.Repeats), T("further records of those people")),
            new(T("Left out"), Format.Count(summary.Excluded.Values.Sum()), T("by the study's rules")),
            new(T("Rows with a problem"), Format.Count(rowsWithProblems), T("kept all the same")),
        ]),
        .. summary.BiasWarnings.Select(warning => new Callout(warning.InWords())),
    ];

    public static IEnumerable<Table> Tables(ListSummary summary) => new[]
    {
        Shares(T("People by sex"), T("Sex"), T("People"), Label(summary.BySex), summary.People),
        Shares(T("People by age"), T("Age"), T("People"), Label(summary.ByAge), summary.People),
        Shares(T("People by area"), T("Area"), T("People"), Label(summary.ByArea), summary.People),
        Shares(T("How much is filled in"), T("Field"), T("Records"), Filled(summary), summary.Records),
        Shares(T("Records left out"), T("Reason"), T("Records"), Excluded(summary), summary.Records),
        Shares(T("Records let in unchecked"), T("They have"), T("Records"), Unchecked(summary), summary.Records),
    }.Where(table => table.Rows.Count > 0);

    private static IEnumerable<(string, int)> Label(IEnumerable<GroupCount> counts) =>
        counts.Select(count => (count.Group.InWords(), count.People));

    /// <summary>References are left out, since the row stands in for a blank one. So are ages, on a list that gives none.</summary>
    private static IEnumerable<(string, int)> Filled(ListSummary summary) => summary.Filled
        .Where(filled => filled is not ({ Key: Field.Ref } or { Key: Field.Age, Value: 0 }))
        .Select(filled => (filled.Key.Label(), filled.Value))
        .Concat(summary.FilledCategories.Select(filled => (filled.Key, filled.Value)));

    private static IEnumerable<(string, int)> Excluded(ListSummary summary) =>
        summary.Excluded.Select(rule => (rule.Key.Label(), rule.Value));

    private static IEnumerable<(string, int)> Unchecked(ListSummary summary) =>
        summary.Unchecked.Select(rule => (rule.Key.LabelWhenUnchecked(), rule.Value));

    private static Table Shares(string caption, string what, string counted, IEnumerable<(string Name, int Count)> rows, int total) => new(
        caption,
        [new(what), Column.Number(counted), Column.Number(T("Share"))],
        [.. rows.Select(row => new Row([row.Name, Cell.Count(row.Count), Cell.Percent((double)row.Count / total)]))]);
}
