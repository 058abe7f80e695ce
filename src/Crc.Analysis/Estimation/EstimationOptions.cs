using Crc.Analysis.Bayesian;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Sampling;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Estimation;

/// <summary>What an analysis is asked to do, in the analyst's own names. With nothing set it gives the recommended estimate.</summary>
internal sealed record EstimationOptions
{
    public ListPlan Lists { get; init; } = ListPlan.AsGiven;

    /// <summary>Only linked lists can be split: a table has no dates or record types.</summary>
    public ListSplit? Split { get; init; }

    public IReadOnlyList<Restriction> Subgroup { get; init; } = [];

    /// <summary>The stratum variables to keep. The table is summed over any others.</summary>
    public IReadOnlyList<string> Strata { get; init; } = [];

    /// <summary>Whether each stratum gets a model of its own, in place of one joint model.</summary>
    public bool SeparateStrata { get; init; }

    /// <summary>For linked lists: the ages at which a new band starts.</summary>
    public IReadOnlyList<int> AgeBreaks { get; init; } = [15, 25, 35, 45, 55, 65, 75];

    /// <summary>Formulas to fit in place of a search. The first gives the estimate, unless a criterion is to choose among them.</summary>
    public IReadOnlyList<string> Models { get; init; } = [];

    /// <summary>Whether to fit the ready-made <see cref="LogLinear.PeriodModels"/>, by default choosing among them by AICc.</summary>
    public bool PeriodModels { get; init; }

    public SelectionMethod? Selection { get; init; }

    /// <summary>A formula whose terms every model must have.</summary>
    public string? Forced { get; init; }

    public Heterogeneity? Heterogeneity { get; init; }

    /// <summary>Rules in the notation of <see cref="LogLinear.StructuralZeros"/>.</summary>
    public IReadOnlyList<string> StructuralZeros { get; init; } = [];

    public bool AverageWithoutSaturated { get; init; }

    public bool AverageWithoutPoorFits { get; init; }

    /// <summary>
    /// How many replicates to draw; 0 for none. If null, as many as suit the table for the recommended estimate, and none for any other.
    /// </summary>
    public int? Bootstrap { get; init; }

    public BayesianMethod? Bayes { get; init; }

    /// <summary>For latent classes, in all chains together. If null, as many as suit the table.</summary>
    public int? Sweeps { get; init; }

    /// <summary>For graphs: the largest total that the prior allows. If null, a multiple of the people seen.</summary>
    public long? MostPeople { get; init; }

    public int Seed { get; init; } = RandomStream.DefaultSeed;

    /// <summary>Whether to run every other method too, and set them side by side.</summary>
    public bool CompareMethods { get; init; }

    /// <summary>Whether to estimate again with the lists changed, and with each untestable assumption bent.</summary>
    public bool Sensitivity { get; init; }

    public double Level { get; init; } = Confidence.DefaultLevel;

    public PopulationTable? Population { get; init; }

    /// <summary>Whether rates are shown per 100, 1,000 or 100,000. If null, whichever suits their size.</summary>
    public int? RatePer { get; init; }

    /// <summary>By age. The European Standard Population of 2013 if null.</summary>
    public PopulationTable? StandardPopulation { get; init; }

    /// <summary>Whether no model or method is named.</summary>
    public bool AskForRecommended() => this is { Selection: null, Models: [], PeriodModels: false, Bayes: null };
}
