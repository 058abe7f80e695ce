using Crc.Analysis.Estimation;
using Crc.Analysis.Sensitivity;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Results;

/// <summary>How the estimate moves when an assumption that no table can test is bent.</summary>
internal static class AssumptionBlocks
{
    public static IEnumerable<Block> Of(EstimationResult result) => result.Assumptions is not { } assumptions ? [] :
    [
        .. Interaction(assumptions.Interaction, result),
        .. FalsePositives(assumptions.FalsePositives),
        .. Turnover(assumptions.Turnover),
    ];

    private static IEnumerable<Block> Interaction(IReadOnlyList<InteractionCase> cases, EstimationResult result)
    {
        var lists = result.Table.Lists.Count;
        var (name, meaning) = lists == 2
            ? ("the dependence between the lists", "At 2, being on one list doubles the odds of being on the other.")
            : ($"the {lists}-way interaction", "At 2, the dependence among the other lists is twice as strong, as an odds ratio, for "
                + "people on any one list as for people off it.");
        static string Ratio(InteractionCase row) => $"{Math.Round(row.OddsRatio, 2)}{(row.OddsRatio == 1 ? " (assumed)" : "")}";

        yield return new Figure(
            $"The estimate as {name} changes",
            IntervalChart.Of(
                [.. cases.Select(row => row.Total.Plotted($"Ratio {Ratio(row)}", row.OddsRatio == 1))],
                "People",
                new("Seen", result.Table.Observed)),
            "Every row fits the data equally well, so only knowledge of the agencies can choose among them. The heavy row is the answer.");
        yield return new Table(
            $"If {name} is not as assumed",
            [new("Ratio"), .. Column.Numbers("Total", Phrases.IntervalName(result.Level))],
            [.. cases.Select(row => new Row([Ratio(row), row.Total.Count(), row.Total.Range()], row.OddsRatio == 1))],
            meaning);
    }

    private static IEnumerable<Block> FalsePositives(IReadOnlyList<FalsePositiveCase> cases) => cases.Count == 0 ? [] :
    [
        new Table(
            "The total if some people on a list do not meet the case definition",
            [new("List"), .. cases.Select(row => row.Share).Distinct().Select(share => Column.Number($"{Format.Percent(share)} do not"))],
            [.. cases.GroupBy(row => row.List, (list, rows) => new Row([list, .. rows.Select(row => Format.Count(row.Total))]))],
            "Such people are taken to be on no other list, so they make it seem that the others miss more than they do. A dash means "
            + "that too few are on that list alone, or that no estimate is left."),
    ];

    private static IEnumerable<Block> Turnover(IReadOnlyList<TurnoverCase> cases) => cases.Count == 0 ? [] :
    [
        new Table(
            "The population if people joined and left during the period",
            [new("Share replaced"), .. Column.Numbers("At any one time", "At some time in the period")],
            [.. cases.Select(row => new Row([Format.Percent(row.Share), Format.Count(row.AtAnyOneTime), Format.Count(row.AtSomeTime)]))],
            "The estimate assumes that nobody joins or leaves. These figures take the population's size as steady, and every list as "
            + "collecting throughout the period."),
    ];
}
