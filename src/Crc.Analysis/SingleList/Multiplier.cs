using Crc.Analysis.Intervals;

namespace Crc.Analysis.SingleList;

/// <summary>The multiplier method: a benchmark count divided by the share of the population that such a count takes in.</summary>
/// <param name="Benchmark">People known to have had some event, such as entering treatment.</param>
/// <param name="Rate">The share of the population who have that event, with its limits.</param>
/// <param name="Source">Where the rate comes from, in the analyst's words.</param>
internal sealed record Multiplier(long Benchmark, Estimate Rate, double Level, string Source)
{
    private const double MinRate = 1e-9;

    /// <summary>Takes the rate from a sample of the population, with Wilson's confidence interval.</summary>
    public static Outcome<Multiplier> FromSample(long benchmark, long withEvent, long sampled, double level, string source)
    {
        var confidence = Confidence.FromLevel(level);
        if (confidence.IsRefused)
        {
            return confidence.Refusal;
        }

        if (withEvent < 1 || withEvent > sampled)
        {
            return new OneListRefusal.ImpossibleSample();
        }

        var rate = confidence.Value.Proportion(withEvent, sampled);
        return FromRate(benchmark, rate.Value, rate.Lower, rate.Upper!.Value, level, source);
    }

    public static Outcome<Multiplier> FromRate(long benchmark, double rate, double lower, double upper, double level, string source)
    {
        if (benchmark < 1)
        {
            return new OneListRefusal.EmptyBenchmark();
        }

        if (Confidence.FromLevel(level).Refusal is { } refusal)
        {
            return refusal;
        }

        var isInOrder = MinRate < lower && lower <= rate && rate <= upper && upper <= 1;
        return isInOrder ? new Multiplier(benchmark, new(rate, lower, upper), level, source) : new OneListRefusal.ImpossibleRate();
    }

    public Estimate ComputeTotal() => Estimate.Divide(Benchmark, Rate);
}
