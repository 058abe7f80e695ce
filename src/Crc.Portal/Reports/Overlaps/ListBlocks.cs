using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Analysis.Sensitivity;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Overlaps;

/// <summary>What each list contributes: its coverage, the estimates from each pair, and the estimate without it.</summary>
internal static class ListBlocks
{
    public static Table Coverage(EstimationResult result)
    {
        static Row CreateRow(ListCoverage list) => new(
        [
            list.List,
            Cell.Count(list.People),
            Cell.Percent(list.Ascertainment, 1),
            Cell.Percent(list.Completeness?.Value, 1),
            Cell.Range(list.Completeness, share => Format.Percent(share, 1)),
        ]);

        return new(
            T("How much each list covers"),
            [new(T("List")), .. Column.Numbers(T("People"), T("Ascertainment"), T("Completeness"), result.IntervalName().AsHeading())],
            [.. result.Coverage().Select(CreateRow)],
            T("Ascertainment is a list's share of the people seen; completeness is its share of the estimated total."));
    }

    public static Table Pairs(EstimationResult result)
    {
        var observed = result.Table.Observed;
        static string WriteMultiple(double? multiple) =>
            multiple < 1 ? T("Fewer than were seen") : T($"{Format.Number(multiple, 1)} times");

        Row CreateRow(PairEstimate pair) => new(
        [
            Format.List(pair.Lists),
            Cell.Count(pair.Both),
            Cell.Count(pair.Petersen),
            pair.Chapman.ToCell(),
            Cell.Range(pair.Chapman),
            new NumberCell(pair.Both == 0 ? null : pair.Chapman.Value / observed, WriteMultiple) { WhenMissing = T("No overlap") },
        ]);

        return new(
            T("Estimates from each pair of lists"),
            [
                new(T("Lists")),
                .. Column.Numbers(T("On both"), T("Petersen"), T("Chapman"), Phrases.IntervalName(result.Level).AsHeading()),
                new(T($"Beside the {observed:N0} seen")),
            ],
            [.. result.Pairs.Select(CreateRow)],
            T("""
                Each row takes its two lists to be independent. An estimate below the number seen shows that they are not: they tend to
                find the same people. The confidence interval is Seber's symmetric one, which is unreliable when the overlap is small.
                """))
        {
            Terms = [GlossaryTerm.PetersenAndChapman, GlossaryTerm.ConfidenceInterval],
        };
    }

    public static IEnumerable<Block> Sensitivity(EstimationResult result)
    {
        if (result.Sensitivity.Count == 0)
        {
            yield break;
        }

        static Row CreateRow(SensitivityResult row) => new(
            [NameChange(row), Cell.Count(row.Observed), row.Total.ToCell(), Cell.Range(row.Total), row.Formula ?? Format.Missing],
            IsEmphasised: row.Change == ListChange.None);

        yield return new Table(
            T("The estimate with each list left out and each pair merged"),
            [new(T("Change")), .. Column.Numbers(T("Seen"), T("Total"), Phrases.IntervalName(result.Level).AsHeading()), new(T("Model"))],
            [.. result.Sensitivity.Select(CreateRow)],
            Sentences(
                result.Table.Lists.Count <= ListSensitivity.MaxListsSearchedAfresh
                    ? T("Each row chooses its model afresh.")
                    : T("Each row keeps the terms that were chosen for all the lists."),
                T("""
                    Strata and named terms play no part. All rows estimate the same population, so one that stands apart points to a list
                    on which the answer depends heavily.
                    """)))
        {
            Terms = [GlossaryTerm.Model, GlossaryTerm.ConfidenceInterval],
        };
    }

    private static string NameChange(SensitivityResult row) => row.Change switch
    {
        ListChange.None => T("All lists"),
        ListChange.LeftOut => T($"Without {row.Lists[0]}"),
        _ => T($"{Format.List(row.Lists)} merged"),
    };
}
