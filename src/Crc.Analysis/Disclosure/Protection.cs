using Crc.Analysis.Intervals;

namespace Crc.Analysis.Disclosure;

/// <summary>The rule for published numbers: counts from 1 to the threshold are hidden, and the others are rounded to 5.</summary>
internal sealed record Protection
{
    public const int DefaultThreshold = 4;

    /// <summary>Below 3, a count that is shown could round to 0, and a hidden one would have too few values to hide among.</summary>
    public const int LowestThreshold = 3;

    public const int HighestThreshold = 20;

    private const int Step = 5;

    public Protection(int threshold = DefaultThreshold)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(threshold, LowestThreshold);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(threshold, HighestThreshold);
        Threshold = threshold;
    }

    public int Threshold { get; }

    /// <summary>What every hidden count is taken to be in a sum, so that no sum depends on what it really is.</summary>
    public long StandIn => (1 + Threshold) / 2;

    public static long Round(double count) => Step * (long)Math.Round(count / Step, MidpointRounding.AwayFromZero);

    /// <summary>To the nearest 5, with the limits rounded outward so that the interval never narrows.</summary>
    public static Estimate Round(Estimate estimate) => Round(estimate, _ => Step);

    /// <summary>As <see cref="Round(Estimate)"/>, but to two significant figures, which is all that such an estimate is good for.</summary>
    /// <param name="unit">Of the second figure: 5 rounds 2,297 to 2,500.</param>
    public static Estimate Coarsen(Estimate estimate, int unit = 1) =>
        Round(estimate, value => Math.Max(Step, unit * Math.Pow(10, Math.Floor(Math.Log10(Math.Max(1, value))) - 1)));

    public bool Hides(long count) => count >= 1 && count <= Threshold;

    /// <summary>Protects counts whose total the reader may know, such as a list's people by sex.</summary>
    /// <returns>Null for a hidden count, and for one that is withheld with it so that subtraction gives only their sum.</returns>
    public IReadOnlyList<long?> Breakdown(IReadOnlyList<long> counts)
    {
        var shown = counts.Select(count => Hides(count) ? null : (long?)Round(count)).ToArray();
        if (counts.Any(Hides))
        {
            // The companion must be able to be one less than it is. At the least value that is ever shown, it could not.
            var companions = counts.Index().Where(cell => cell.Item > Threshold).OrderBy(cell => cell.Item).ToList();
            foreach (var (index, _) in companions.Take(1 + companions.Count(cell => cell.Item == Threshold + 1)))
            {
                shown[index] = null;
            }

            // With no such companion, the zeros are withheld in its place.
            if (companions.All(cell => cell.Item == Threshold + 1))
            {
                Array.Fill(shown, null);
            }
        }

        return shown;
    }

    private static Estimate Round(Estimate estimate, Func<double, double> stepAt)
    {
        double To(double value, MidpointRounding direction) => stepAt(value) * Math.Round(value / stepAt(value), direction);

        return new Estimate(
            To(estimate.Value, MidpointRounding.AwayFromZero),
            To(estimate.Lower, MidpointRounding.ToNegativeInfinity),
            estimate.Upper is { } upper ? To(upper, MidpointRounding.ToPositiveInfinity) : null);
    }
}
