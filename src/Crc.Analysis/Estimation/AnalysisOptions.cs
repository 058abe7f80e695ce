using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Methods;
using Crc.Analysis.Methods.Graphs;
using Crc.Analysis.Methods.LatentClasses;
using Crc.Analysis.Methods.Recommended;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Sampling;
using Crc.Analysis.Shrinkage;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Estimation;

/// <summary>What an analysis of the overlaps is asked to do. With nothing set it gives the recommended estimate.</summary>
internal sealed record AnalysisOptions
{
    public TableOptions Table { get; init; } = new();

    /// <summary>The method that gives the headline.</summary>
    public EstimationMethod Method { get; init; } = new RecommendedMethod();

    /// <summary>If null, only the classical result is set beside the headline.</summary>
    public ComparisonOptions? Comparison { get; init; }

    /// <summary>It informs the recommended estimate and the plausible range.</summary>
    public FieldKnowledge Knowledge { get; init; } = FieldKnowledge.None;

    public AveragingOptions Averaging { get; init; } = new();

    public RateOptions Rates { get; init; } = new();

    /// <summary>Whether to estimate again with the lists changed, and with each assumption that cannot be tested varied.</summary>
    public bool Sensitivity { get; init; }

    public double Level { get; init; } = Confidence.DefaultLevel;

    public int Seed { get; init; } = RandomStream.DefaultSeed;
}

/// <summary>Asks for every log-linear method to be set beside the headline, and these Bayesian ones where they suit the table.</summary>
internal sealed record ComparisonOptions(IReadOnlyList<BayesianMethod> BayesianMethods)
{
    public static ComparisonOptions AllMethods { get; } = new([new GraphAveragingMethod(), new LatentClassMethod()]);
}
