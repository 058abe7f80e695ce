using Crc.Analysis.Bayesian;
using Crc.Analysis.Intervals;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Resampling;
using Crc.Analysis.Selection;
using Crc.Analysis.Sensitivity;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Estimation;

/// <summary>All that an analysis found, as plain data. It is stored as JSON, so its members' names are a stored format.</summary>
internal sealed record EstimationResult
{
    /// <summary>The table that was analysed: after pooling, splitting and restricting.</summary>
    public required CaptureTable Table { get; init; }

    /// <summary>Sentences on how the table was made, and on what the models were made to assume.</summary>
    public required IReadOnlyList<string> Notes { get; init; }

    public required double Level { get; init; }

    /// <summary>Null when the data give no estimate; the first warning then says why.</summary>
    public Headline? Headline { get; init; }

    /// <summary>The method behind the headline.</summary>
    public EstimationMethod Basis { get; init; }

    /// <summary>Null when nothing in the result is random.</summary>
    public int? Seed { get; init; }

    /// <summary>Null when nothing was resampled.</summary>
    public Replication? Replication { get; init; }

    public IReadOnlyList<Posterior> Posteriors { get; init; } = [];

    /// <summary>The headline's method, and then those that it is set beside.</summary>
    public IReadOnlyList<MethodEstimate> Methods { get; init; } = [];

    /// <summary>In words, what the recommended interval allows for with these data, whether or not it is the headline.</summary>
    public IReadOnlyList<string> RecommendedAllowances { get; init; } = [];

    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    public IReadOnlyList<PairEstimate> Pairs { get; init; } = [];

    /// <summary>Null when the strata were fitted separately.</summary>
    public SearchResult? Search { get; init; }

    public ModelDiagnostics? Diagnostics { get; init; }

    /// <summary>Empty without stratum variables.</summary>
    public IReadOnlyList<StratumResult> Strata { get; init; } = [];

    public PrevalenceResult? Prevalence { get; init; }

    public IReadOnlyList<SensitivityResult> Sensitivity { get; init; } = [];

    public AssumptionSensitivity? Assumptions { get; init; }

    /// <summary>How many people are hidden for each one who is known.</summary>
    public double? HiddenPerKnown() => (Headline?.Total.Value - Table.Observed) / Table.Observed;

    public IReadOnlyList<ListCoverage> Coverage()
    {
        var (pooled, observed) = (Table.Pooled(), (double)Table.Observed);
        return
        [
            .. pooled.Lists.Select((name, list) => (Name: name, People: pooled.OnAllOf(1 << list))).Select(list => new ListCoverage(
                list.Name,
                list.People,
                list.People / observed,
                Headline?.Total.Into(list.People))),
        ];
    }
}

/// <param name="Method">In words, such as "the model with the least AIC, with its profile-likelihood interval".</param>
internal sealed record Headline(Estimate Total, string Method);

/// <param name="Ascertainment">The list's share of the people seen.</param>
/// <param name="Completeness">Its share of the estimated total.</param>
internal sealed record ListCoverage(string List, long People, double Ascertainment, Estimate? Completeness);

/// <param name="Total">Null when the stratum is too thin to estimate.</param>
/// <param name="Model">The stratum's own model, when each has one.</param>
internal sealed record StratumResult(
    IReadOnlyList<string> Levels,
    long Observed,
    Estimate? Total,
    ModelResult? Model = null,
    string? Reason = null);

/// <param name="Method">Null when the first of the given models was taken as it is.</param>
/// <param name="Selected">Null when a search found no model with an estimate.</param>
/// <param name="Fitted">How many models were fitted. <paramref name="Models"/> may have been cut down to the best of them.</param>
/// <param name="Models">As given, else the selected one and then the rest, best first.</param>
internal sealed record SearchResult(
    SelectionMethod? Method,
    SearchScope Scope,
    ModelResult? Selected,
    int Fitted,
    IReadOnlyList<ModelResult> Models,
    IReadOnlyList<SelectionStep> Steps,
    ModelAverages? Averages);

/// <param name="Statistic">The change in deviance.</param>
/// <param name="Taken">False for the best step that was left when the search stopped.</param>
internal sealed record SelectionStep(StepAction Action, string? Term, double Statistic, int Df, double? P, bool Taken, ModelResult Model);
