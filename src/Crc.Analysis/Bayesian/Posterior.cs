using Crc.Analysis.Intervals;
using Crc.Analysis.Selection;

namespace Crc.Analysis.Bayesian;

/// <summary>Stored by name.</summary>
internal enum BayesianMethod
{
    Graphs,
    LatentClasses,
}

/// <summary>What a Bayesian method believes about the total, once it has seen the table.</summary>
/// <param name="Total">The median, with equal tails.</param>
internal sealed record Posterior(BayesianMethod Method, Estimate Total, Histogram Shape)
{
    /// <summary>Null for latent classes.</summary>
    public GraphAverage? Graphs { get; init; }

    /// <summary>Null for graphs, whose posterior is computed and not sampled.</summary>
    public Convergence? Convergence { get; init; }
}

/// <param name="Count">How many graphs were averaged over.</param>
/// <param name="Leading">The most probable of them, each written as a log-linear model.</param>
/// <param name="MostPeople">The largest total that the prior allows.</param>
/// <param name="LeansOnBound">Whether the interval would change with that bound.</param>
internal sealed record GraphAverage(int Count, IReadOnlyList<ModelShare> Leading, double MostPeople, bool LeansOnBound);
