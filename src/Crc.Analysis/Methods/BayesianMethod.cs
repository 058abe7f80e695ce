using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Tables;
using Crc.Analysis.Warnings;

namespace Crc.Analysis.Methods;

/// <summary>A method that gives the posterior distribution of the total, from a table without strata.</summary>
internal abstract record BayesianMethod : EstimationMethod
{
    /// <summary>How the log-linear model is chosen that is shown beside the posterior.</summary>
    public ModelSelection Beside { get; init; } = new ModelSelection.Conventional();

    public override ModelSelection GetSelection() => Beside;

    public override Refusal? Check(CaptureTable table) =>
        CheckOptions(table) ?? (table.Variables.Count > 0 ? new MethodRefusal.StrataNotSupported() : CheckLists(table));

    /// <summary>Why the method's own options are impossible; null if they are not.</summary>
    public abstract Refusal? CheckOptions(CaptureTable table);

    /// <summary>Why the method cannot take so many lists; null if it can.</summary>
    public virtual Refusal? CheckLists(CaptureTable table) => null;

    /// <summary>Lists that share nobody get no estimate, since it would come from the prior alone.</summary>
    public override MethodFit Run(FittingPlan plan, ClassicalFit classical, Workload work)
    {
        if (plan.Table.Overlapping() == 0)
        {
            return ClassicalResult.FromFit(plan, classical);
        }

        var posterior = ComputePosterior(plan.Table.Pooled(), plan, work);
        return new(posterior, weights => posterior.Total!.Times(weights[0]), [.. posterior.FindWarnings()]);
    }

    protected abstract BayesianResult ComputePosterior(CaptureTable table, FittingPlan plan, Workload work);
}

/// <param name="Total">The posterior median, with equal tails.</param>
internal abstract record BayesianResult(Estimate? Total, IReadOnlyList<UncertaintySource> AllowsFor, Histogram Shape)
    : MethodResult(Total, AllowsFor)
{
    public override IntervalKind GetIntervalKind() => IntervalKind.Credible;

    public abstract IEnumerable<Warning> FindWarnings();
}
