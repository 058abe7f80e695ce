namespace Crc.Analysis.Sampling;

/// <summary>Draws an index with a chance in proportion to its weight.</summary>
internal sealed class WeightedChoice
{
    private readonly double[] cumulative;

    public WeightedChoice(IEnumerable<double> weights)
    {
        var sum = 0.0;
        cumulative = [.. weights.Select(weight => sum += weight)];
    }

    /// <summary>Zipf and Mandelbrot's law, which names and town sizes roughly follow: a few are common and most are rare.</summary>
    public static WeightedChoice LongTailed(int count, double flatness) =>
        new(Enumerable.Range(0, count).Select(rank => 1 / (rank + flatness)));

    public int Draw(Random random)
    {
        var found = Array.BinarySearch(cumulative, random.NextDouble() * cumulative[^1]);
        return found < 0 ? ~found : found;
    }
}
