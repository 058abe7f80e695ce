using Crc.Analysis.Concurrency;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Selection;

namespace Crc.Analysis.Fitting;

/// <summary>The chosen models with their likelihood intervals, which take those models and the table as certain.</summary>
/// <param name="Choices">One for a joint model; else one for each stratum, null where it is too thin to estimate.</param>
/// <param name="Total">Null when there is no estimate, and then so is <paramref name="TotalOf"/>.</param>
internal sealed record ClassicalFit(IReadOnlyList<ModelChoice?> Choices, Estimate? Total, WeightedTotal? TotalOf)
{
    /// <summary>Each stratum's own fit, when they are fitted separately.</summary>
    public IReadOnlyList<StratumResult> Strata { get; init; } = [];

    public static ClassicalFit Fit(FittingPlan plan, Workload work) => plan.FitsStrataSeparately
        ? SeparateStrata.Fit(plan, work)
        : FromChoice(plan, plan.Models.Choose(new ModelTable(plan.Table, plan.Assumptions.Heterogeneity, plan.Impossible), work));

    public static ClassicalFit FromChoice(FittingPlan plan, ModelChoice choice)
    {
        var table = choice.Models[0].Table;
        var selected = choice.Selected is null ? null : ModelResult.WithAllIntervals(choice.Selected, plan.Confidence);
        var total = ComputeTotal(plan, table, selected);
        if (choice.Selected is null || plan.Models.PrefersChapman)
        {
            return new([choice], total, total is null ? null : weights => total.Times(weights[0]));
        }

        var model = new ModelFitter(table).Fit(choice.Selected.Formula);
        var information = model.Information();
        Estimate TotalOf(double[] weights)
        {
            var (hidden, logError) = model.Layout.Design.UnseenSum(model.Fitted, weights, information);
            return Estimate.Create(plan.Seen(weights) + hidden, plan.Confidence.Wald(plan.Seen(weights), hidden, logError));
        }

        return new([choice], total, TotalOf);
    }

    /// <summary>The selected model's total, or Chapman's, with the profile-likelihood interval. Null if there is none.</summary>
    public static Estimate? ComputeTotal(FittingPlan plan, ModelTable table, ModelResult? selected)
    {
        if (plan.Models.PrefersChapman)
        {
            var pair = PairEstimate.All(table.Source, plan.Confidence)[0];
            return pair.Both > 0 ? pair.WithProfileInterval(plan.Confidence) : null;
        }

        return selected is { Total: { } total, ProfileInterval: { } interval } ? Estimate.Around(total, interval) : null;
    }
}
