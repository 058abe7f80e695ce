using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Sensitivity;

/// <summary>The total if the interaction of all the lists, which every model takes to be 1, were this ratio of odds ratios.</summary>
internal sealed record InteractionCase(double OddsRatio, Estimate Total);

/// <summary>The total if this share of a list's people did not meet the case definition.</summary>
/// <param name="Total">Null when too few are on that list alone for it to be so, or no estimate is left.</param>
internal sealed record FalsePositiveCase(string List, double Share, double? Total);

/// <summary>The population if this share of it were replaced in the course of the period.</summary>
internal sealed record TurnoverCase(double Share, double AtAnyOneTime, double AtSomeTime);

/// <summary>How the estimate moves if what it assumes, and no table can test, is wrong by so much.</summary>
internal sealed record AssumptionSensitivity(
    IReadOnlyList<InteractionCase> Interaction,
    IReadOnlyList<FalsePositiveCase> FalsePositives,
    IReadOnlyList<TurnoverCase> Turnover)
{
    private static readonly double[] OddsRatios = [0.5, 2.0 / 3, 0.8, 1, 1.25, 1.5, 2];
    private static readonly double[] FalseShares = [0.05, 0.1, 0.2];
    private static readonly double[] TurnoverShares = [0.1, 0.25, 0.5];

    /// <param name="total">The analysis's estimate, by whichever method.</param>
    public static AssumptionSensitivity Compute(FittingPlan plan, ClassicalFit classical, Estimate total, Workload work)
    {
        var table = plan.Table.Pooled();
        InteractionCase[] interaction = [.. OddsRatios.Select(ratio => new InteractionCase(ratio, WithInteraction(table, total, ratio)))];
        double? TotalUnder(ModelFormula model, CaptureTable other) =>
            new ModelFitter(new ModelTable(other, plan.Assumptions.Heterogeneity)).Fit(model).Score is { HasEstimate: true } score
                ? score.Total
                : null;

        if (PooledModel(plan, classical, work) is not { } formula || TotalUnder(formula, table) is not { } unchanged)
        {
            return new(interaction, [], []);
        }

        // The headline may have come from another method, so it moves in the proportion that the log-linear estimate does.
        var falsePositives = table.Lists.SelectMany((name, list) => FalseShares.Select(share => new FalsePositiveCase(
            name,
            share,
            Without(table, list, share) is { } cleaned ? TotalUnder(formula, cleaned) * total.Value / unchanged : null)));
        var population = new OpenPopulation(table, unchanged, other => TotalUnder(formula, other));
        var turnover = TurnoverShares.Select(share => total.Value / population.EstimatePerPlace(share) is { } places
            ? new TurnoverCase(share, places, places * (1 + share))
            : null);
        return new(interaction, [.. falsePositives], [.. turnover.OfType<TurnoverCase>()]);
    }

    /// <summary>
    /// The interaction is the product of the cells with an even number of absences over those with an odd number. The seen cells are
    /// fitted whatever it is, so it falls wholly on the unseen one, which has as many absences as there are lists.
    /// </summary>
    private static Estimate WithInteraction(CaptureTable table, Estimate total, double oddsRatio)
    {
        var seen = table.Observed;
        var factor = table.Lists.Count % 2 == 0 ? oddsRatio : 1 / oddsRatio;
        double Moved(double people) => seen + ((people - seen) * factor);

        return new(Moved(total.Value), Moved(total.Lower), total.Upper is { } upper ? Moved(upper) : null);
    }

    /// <summary>Someone who is wrongly on one list is not likely to be on another, so they all leave the cell of that list alone.</summary>
    private static CaptureTable? Without(CaptureTable table, int list, double share)
    {
        long[] counts = [.. table.Strata[0].Counts];
        counts[1 << list] -= (long)Math.Round(share * table.SizeOf(list));
        return counts[1 << list] < 0 ? null : CaptureTable.Unstratified(table.Lists, counts);
    }

    /// <returns>Null with structural zeros, which an open or cleaned population would not keep to.</returns>
    private static ModelFormula? PooledModel(FittingPlan plan, ClassicalFit classical, Workload work)
    {
        var table = plan.Table.Pooled();
        var models = new ModelTable(table, plan.Assumptions.Heterogeneity);
        return plan.Impossible.Count > 0 ? null
            : plan.Table.Variables.Count == 0 ? classical.Choices[0]!.Selected?.Formula
            : ModelSearch.By(SelectionMethod.Bic, table).Run(models, work).Selected?.Formula;
    }
}
