namespace Crc.Analysis.Shrinkage;

/// <summary>
/// The probability of each <see cref="PriorSetting"/>. The two priors differ in little else, so one set of fits serves both.
/// docs/methods.md states them in full, and docs/validation.md says how they were tuned.
/// </summary>
/// <param name="SpreadChances">For each of <see cref="PriorSetting.Spreads"/>.</param>
/// <param name="ChanceOfUneven">That people differ in catchability.</param>
/// <param name="MeanVariation">If they do, the mean of the exponential distribution of its squared coefficient of variation.</param>
/// <param name="ChanceOutOfReach">That a part of the population could be on no list at all.</param>
internal sealed record ShrinkagePrior(
    IReadOnlyList<double> SpreadChances, double ChanceOfUneven, double MeanVariation, double ChanceOutOfReach)
{
    /// <summary>If a part is out of reach, the mean of the exponential distribution of what it adds to the log of the total.</summary>
    public const double MeanOutOfReach = 0.35;

    /// <summary>The prior of the estimate and its credible interval.</summary>
    public static ShrinkagePrior Narrow { get; } =
        new([0.99, 0.007, 0.003], ChanceOfUneven: 0.32, MeanVariation: 0.2, ChanceOutOfReach: 0);

    /// <summary>The prior of the plausible range.</summary>
    public static ShrinkagePrior Wide { get; } = new([0.4, 0.4, 0.2], ChanceOfUneven: 0.85, MeanVariation: 0.7, ChanceOutOfReach: 0.1);

    public double GetChance(PriorSetting setting)
    {
        var spread = SpreadChances.Where((_, index) => PriorSetting.Spreads[index] == setting.Spread).Single();
        return setting.Variation == 0
            ? spread * (1 - ChanceOfUneven)
            : spread * ChanceOfUneven * Weigh(setting.Variation) / PriorSetting.Variations.Sum(Weigh);
    }

    /// <summary>The variations double, so each stands for a stretch in proportion to itself.</summary>
    private double Weigh(double variation) => variation * Math.Exp(-variation / MeanVariation);
}
