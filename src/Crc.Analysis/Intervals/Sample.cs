using MathNet.Numerics.Statistics;

namespace Crc.Analysis.Intervals;

/// <summary>Replicates of an estimate, or draws from a posterior. There is at least one.</summary>
internal sealed class Sample
{
    private readonly double[] sorted;

    public Sample(IEnumerable<double> values)
    {
        sorted = [.. values];
        Array.Sort(sorted);
    }

    public double Median => Quantile(0.5);

    public double Quantile(double share) => SortedArrayStatistics.Quantile(sorted, share);

    /// <summary>Values that equal this one, but for rounding, count half.</summary>
    public double ShareBelow(double value)
    {
        var rounding = 1e-9 * Math.Abs(value);
        return (CountBelow(value - rounding) + CountBelow(value + rounding)) / (2.0 * sorted.Length);
    }

    /// <summary>The median, with equal tails.</summary>
    public Estimate Central(Confidence confidence) => new(Median, Quantile(confidence.Tail), Quantile(1 - confidence.Tail));

    public Histogram Shape(Confidence confidence) => Histogram.FromDistribution(Quantile, ShareBelow, confidence);

    private int CountBelow(double value) => Array.BinarySearch(sorted, value) is var found && found < 0 ? ~found : found;
}
