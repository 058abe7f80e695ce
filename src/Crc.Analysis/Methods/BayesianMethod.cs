using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Tables;
using Crc.Analysis.Warnings;

namespace Crc.Analysis.Methods;

/// <summary>A method that gives the posterior distribution of the total, from a whole table or from each stratum by itself.</summary>
internal abstract record BayesianMethod : EstimationMethod
{
    /// <summary>How the log-linear model is chosen that is shown beside the posterior.</summary>
    public ModelSelection Beside { get; init; } = new ModelSelection.Conventional();

    internal override ModelSelection GetSelection() => Beside;

    internal override ModelAssumptions GetAssumptions() => new() { SeparateStrata = true };

    internal override Refusal? Check(CaptureTable table) => CheckOptions(table) ?? CheckLists(table);

    /// <summary>Why the method's own options are impossible; null if they are not.</summary>
    public abstract Refusal? CheckOptions(CaptureTable table);

    /// <summary>Why the method cannot take so many lists; null if it can.</summary>
    public virtual Refusal? CheckLists(CaptureTable table) => null;

    /// <summary>Lists that share nobody get no estimate, since it would come from the prior alone.</summary>
    internal override MethodFit Run(FittingPlan plan, ClassicalFit classical, Workload work)
    {
        if (plan.Table.Overlapping() == 0 || (plan.FitsStrataSeparately && classical.Total is null))
        {
            return ClassicalResult.FromFit(plan, classical);
        }

        if (plan.FitsStrataSeparately)
        {
            return RunByStratum(plan, classical, work);
        }

        var posterior = ComputePosterior(plan.Table.Pooled(), plan, work);
        return new(posterior, weights => posterior.Total!.Times(weights[0]), [.. posterior.FindWarnings()]);
    }

    protected abstract BayesianResult ComputePosterior(CaptureTable table, FittingPlan plan, Workload work);

    private static IEnumerable<Warning> FindWarnings(CaptureTable table, BayesianResult?[] posteriors)
    {
        var strata = posteriors
            .SelectMany((posterior, stratum) => (posterior?.FindWarnings() ?? []).Select(warning => (warning.Kind, stratum)))
            .ToLookup(raised => raised.Kind, raised => table.Strata[raised.stratum].Levels);
        if (strata.Contains(WarningKind.NotConverged))
        {
            yield return new Warning.NotConvergedInStrata([.. strata[WarningKind.NotConverged]]);
        }

        if (strata.Contains(WarningKind.LeansOnBound))
        {
            yield return new Warning.LeansOnBoundInStrata([.. strata[WarningKind.LeansOnBound]]);
        }
    }

    /// <param name="classical">It says which strata are too thin.</param>
    private MethodFit RunByStratum(FittingPlan plan, ClassicalFit classical, Workload work)
    {
        BayesianResult? FitStratum(Workload stage, int stratum) => classical.Strata[stratum].Total is null
            ? null
            : ComputePosterior(CaptureTable.Unstratified(plan.Table.Lists, plan.Table.Strata[stratum].Counts), plan, stage);

        BayesianResult?[] posteriors = [.. work.Stages(plan.Everyone()).Select(FitStratum)];
        Estimate TotalOf(double[] weights) =>
            Estimate.Sum(SeparateStrata.Weigh(plan.Table, weights, stratum => posteriors[stratum]?.Total));

        var largest = posteriors.OfType<BayesianResult>().MaxBy(posterior => posterior.Total!.Value)!;
        return new(new BayesianStrataResult(TotalOf(plan.Everyone()), largest), TotalOf, [.. FindWarnings(plan.Table, posteriors)]);
    }
}

/// <param name="Total">The posterior median, with equal tails.</param>
internal abstract record BayesianResult(Estimate? Total, IReadOnlyList<UncertaintySource> AllowsFor, Histogram Shape)
    : MethodResult(Total, AllowsFor)
{
    public override IntervalKind GetIntervalKind() => IntervalKind.Credible;

    public abstract IEnumerable<Warning> FindWarnings();
}

/// <param name="Total">The sum of the strata's posterior medians.</param>
/// <param name="Largest">The posterior of the largest stratum. It is the only one kept, since there may be a thousand.</param>
internal sealed record BayesianStrataResult(Estimate? Total, BayesianResult Largest) : MethodResult(Total, Largest.AllowsFor)
{
    public override IntervalKind GetIntervalKind() => IntervalKind.Credible;

    public override bool IsRandom() => Largest.IsRandom();
}
