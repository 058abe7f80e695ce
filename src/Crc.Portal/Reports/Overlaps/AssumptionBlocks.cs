using Crc.Analysis.Estimation;
using Crc.Analysis.Sensitivity;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Overlaps;

/// <summary>How the estimate moves when each assumption that cannot be tested is varied.</summary>
internal static class AssumptionBlocks
{
    public static IEnumerable<Block> Create(EstimationResult result)
    {
        if (result.Assumptions is not { } assumptions)
        {
            yield break;
        }

        yield return PlotInteraction(assumptions.Interaction, result);
        yield return TabulateInteraction(assumptions.Interaction, result);
        if (assumptions.FalsePositives.Count > 0)
        {
            yield return TabulateFalsePositives(assumptions.FalsePositives);
        }

        if (assumptions.Turnover.Count > 0)
        {
            yield return TabulateTurnover(assumptions.Turnover);
        }
    }

    private static string WriteRatio(double? ratio) => ratio == 1 ? T($"{ratio} (assumed)") : Format.Number(ratio, 2);

    private static Figure PlotInteraction(IReadOnlyList<InteractionCase> cases, EstimationResult result)
    {
        var lists = result.Table.Lists.Count;
        var totals = cases.Select(row => row.Total.Plotted(T($"Ratio {WriteRatio(row.OddsRatio)}"), isChosen: row.OddsRatio == 1));
        return new(
            lists == 2
                ? T("The estimate as the dependence between the lists changes")
                : T($"The estimate as the {lists}-way interaction changes"),
            Phrases.PlotTotals(totals, result.Table.Observed),
            T("""
                Every row fits the data equally well, so only knowledge of the agencies can choose among them. The heavy row is the
                answer.
                """));
    }

    private static Table TabulateInteraction(IReadOnlyList<InteractionCase> cases, EstimationResult result)
    {
        var lists = result.Table.Lists.Count;
        static Row CreateRow(InteractionCase row) =>
            new([new NumberCell(row.OddsRatio, WriteRatio), row.Total.ToCell(), Cell.Range(row.Total)], IsEmphasised: row.OddsRatio == 1);

        return new(
            lists == 2
                ? T("If the dependence between the lists is not as assumed")
                : T($"If the {lists}-way interaction is not as assumed"),
            [new(T("Ratio")), .. Column.Numbers(T("Total"), result.IntervalName().AsHeading())],
            [.. cases.Select(CreateRow)],
            lists == 2
                ? T("At 2, being on one list doubles the odds of being on the other.")
                : T("At 2, the odds ratio among the other lists is twice as large for people on any one list as for people off it."))
        {
            Terms = [GlossaryTerm.Interaction, GlossaryTerm.OddsRatio],
        };
    }

    private static Table TabulateFalsePositives(IReadOnlyList<FalsePositiveCase> cases) => new(
        T("The total if some people on a list do not meet the case definition"),
        [new(T("List")), .. cases.Select(row => row.Share).Distinct().Select(share => Column.Number(T($"{Format.Percent(share)} do not")))],
        [.. cases.GroupBy(row => row.List, (list, rows) => new Row([list, .. rows.Select(row => Cell.Count(row.Total))]))],
        T("""
            Such people are taken to be on no other list, so they make it seem that the others miss more than they do. A dash means that
            too few are on that list alone, or that no estimate is left.
            """));

    private static Table TabulateTurnover(IReadOnlyList<TurnoverCase> cases) => new(
        T("The population if people joined and left during the period"),
        [new(T("Share replaced")), .. Column.Numbers(T("At any one time"), T("At some time in the period"))],
        [.. cases.Select(row => new Row([Cell.Percent(row.Share), Cell.Count(row.AtAnyOneTime), Cell.Count(row.AtSomeTime)]))],
        T("""
            The estimate assumes that nobody joins or leaves. These figures take the population's size as steady, and every list as
            collecting throughout the period.
            """));
}
