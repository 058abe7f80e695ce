namespace Crc.Analysis.Intervals;

/// <summary>A distribution of the total, in bins of equal width, for drawing. Its far tails are left off.</summary>
/// <param name="Shares">The probability in each bin.</param>
internal sealed record Histogram(double From, double BinWidth, IReadOnlyList<double> Shares)
{
    private const int MaxBins = 50;

    /// <summary>The share of each tail of the interval that is left off.</summary>
    private const double Trimmed = 0.2;

    /// <param name="cumulative">The probability of a total up to this one.</param>
    public static Histogram FromDistribution(Func<double, double> quantile, Func<double, double> cumulative, Confidence confidence)
    {
        // Edges lie between whole numbers, or else bins would hold unequal numbers of possible totals.
        var from = Math.Floor(quantile(Trimmed * confidence.Tail)) - 0.5;
        var span = Math.Max(1, quantile(1 - (Trimmed * confidence.Tail)) - from);
        var width = Math.Ceiling(span / MaxBins);
        var edges = Enumerable.Range(0, (int)Math.Ceiling(span / width) + 1).Select(edge => cumulative(from + (edge * width))).ToList();
        return new(from, width, [.. edges.Zip(edges.Skip(1), (below, above) => above - below)]);
    }
}
