using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;
using Crc.Analysis.Warnings;

namespace Crc.Analysis.Methods.Graphs;

/// <summary>Bayesian averaging over decomposable graphs (Madigan and York 1997).</summary>
/// <param name="MaxTotal">The upper bound of the prior on the total. If null, a multiple of the people seen.</param>
internal sealed record GraphAveragingMethod(long? MaxTotal = null) : BayesianMethod
{
    /// <summary>Seven lists have 617,675 graphs.</summary>
    private const int MaxLists = 6;

    public override Refusal? CheckOptions(CaptureTable table) =>
        MaxTotal <= table.Observed || MaxTotal > ModelScore.MaxHidden ? new MethodRefusal.BoundOutOfRange(table.Observed) : null;

    public override Refusal? CheckLists(CaptureTable table) =>
        table.Lists.Count > MaxLists ? new MethodRefusal.TooManyListsForGraphs(MaxLists) : null;

    protected override BayesianResult ComputePosterior(CaptureTable table, FittingPlan plan, Workload work) =>
        GraphAveraging.Compute(table, MaxTotal, plan.Confidence, work);
}

/// <param name="Graphs">How many graphs were averaged over.</param>
/// <param name="Leading">The most probable of them, each written as a log-linear model.</param>
/// <param name="MaxTotal">The upper bound of the prior on the total.</param>
/// <param name="LeansOnBound">Whether the credible interval would change with that bound.</param>
internal sealed record GraphAveragingResult(
    Estimate? Total, Histogram Shape, int Graphs, IReadOnlyList<ModelShare> Leading, double MaxTotal, bool LeansOnBound)
    : BayesianResult(Total, [UncertaintySource.Chance, UncertaintySource.GraphChoice], Shape)
{
    public override IEnumerable<Warning> FindWarnings() => LeansOnBound ? [new Warning.LeansOnBound(MaxTotal)] : [];
}
