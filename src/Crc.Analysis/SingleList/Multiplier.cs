using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;

namespace Crc.Analysis.SingleList;

/// <summary>The multiplier method: a benchmark count divided by the share of the population that such a count takes in.</summary>
/// <param name="Benchmark">People known to have had some event, such as entering treatment.</param>
/// <param name="Rate">The share of the population who have that event, with its limits.</param>
/// <param name="Source">Where the rate comes from, in the analyst's words.</param>
internal sealed record Multiplier(long Benchmark, Estimate Rate, double Level, string Source)
{
    /// <summary>The rate from a sample of the population, with Wilson's interval.</summary>
    public static Outcome<Multiplier> FromSample(long benchmark, long withEvent, long sampled, double level, string source)
    {
        var confidence = Confidence.Of(level);
        return confidence.IsRefused ? confidence.Refusal
            : withEvent < 1 || withEvent > sampled
                ? new Refusal("The people in the sample who had the event must be at least 1, and no more than the whole sample.")
            : FromRate(benchmark, confidence.Value.Proportion(withEvent, sampled), level, source);
    }

    public static Outcome<Multiplier> FromRate(long benchmark, Estimate rate, double level, string source) => rate switch
    {
        _ when benchmark < 1 => new Refusal("The benchmark must be at least 1 person."),
        _ when Confidence.Of(level).Refusal is { } refusal => refusal,
        { Lower: > 1e-9, Upper: <= 1 } when rate.Lower <= rate.Value && rate.Value <= rate.Upper =>
            new Multiplier(benchmark, rate, level, source),
        _ => new Refusal("The rate must lie between its lower and upper limits, and all three must be above 0% and at most 100%."),
    };

    public Headline Headline() => new(Rate.Into(Benchmark), "the multiplier method, with the rate's interval carried through");

    public static Warning Caution { get; } = new(
        WarningKind.Untestable,
        "The multiplier method assumes that the benchmark is complete, and that the rate holds for this population, place and period. "
        + "The interval allows only for uncertainty in the rate.");
}
