using Crc.Analysis.Intervals;

namespace Crc.Analysis.Prevalence;

/// <summary>The estimate of a weighted sum of the strata's sizes, given a weight for each stratum.</summary>
internal delegate Estimate WeightedTotal(double[] weights);

/// <summary>Prevalence as proportions of the population.</summary>
/// <param name="Groups">Each stratum and then, with several variables, each level of each.</param>
/// <param name="Standardised">Everyone, then each level of the variables other than age. Empty unless age is a stratum variable.</param>
/// <param name="Note">Why some rates are missing.</param>
internal sealed record PrevalenceResult(
    GroupRate Overall,
    IReadOnlyList<GroupRate> Groups,
    IReadOnlyList<GroupRate> Standardised,
    StandardKind? Standard,
    RateNote? Note)
{
    public static IReadOnlyList<int> Scales { get; } = [100, 1000, 100_000];

    /// <summary>The one of <see cref="Scales"/> in which the rates are to be shown.</summary>
    public int Per { get; init; } = ScaleFor((Overall.Corrected ?? Overall.Crude).Value);

    public static int ScaleFor(double proportion) => proportion switch
    {
        >= 0.02 => 100,
        >= 0.001 => 1000,
        _ => 100_000,
    };
}

/// <param name="Levels">What the people in the group have in common. It is empty for everyone.</param>
/// <param name="Corrected">Null when the group is too thin to estimate.</param>
/// <param name="IsStratum">False for a sum of strata.</param>
/// <param name="OmitsThinStrata">Whether the hidden people of some of its strata are missing from the corrected rate.</param>
internal sealed record GroupRate(
    IReadOnlyList<string> Levels,
    double Population,
    long Observed,
    Estimate Crude,
    Estimate? Corrected,
    bool IsStratum = false,
    bool OmitsThinStrata = false);
