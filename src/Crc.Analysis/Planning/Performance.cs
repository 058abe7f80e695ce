using Crc.Analysis.Intervals;

namespace Crc.Analysis.Planning;

/// <summary>How a method did in simulated studies. Errors and widths are shares of the true size.</summary>
/// <param name="NoEstimate">The share of studies with no estimate, or with no upper limit.</param>
/// <param name="Coverage">The share of all studies whose interval is bounded and holds the true size.</param>
/// <param name="Typical">The medians of the estimates and of their limits. Like the rest, null if no study had an estimate.</param>
/// <param name="Width">The median.</param>
/// <param name="UnluckyWidth">The width that one study in ten exceeds.</param>
internal sealed record Performance(int Studies, double NoEstimate, double Coverage, Estimate? Typical, double? Width, double? UnluckyWidth)
{
    /// <param name="estimates">As multiples of the true size.</param>
    public static Performance Of(IReadOnlyList<Estimate?> estimates)
    {
        var bounded = estimates.OfType<Estimate>().Where(estimate => estimate.Upper is not null).ToList();
        if (bounded.Count == 0)
        {
            return new(estimates.Count, 1, 0, null, null, null);
        }

        Sample Each(Func<Estimate, double?> figure) => new(bounded.Select(estimate => figure(estimate)!.Value));
        var widths = Each(estimate => estimate.Upper - estimate.Lower);
        return new(
            estimates.Count,
            1 - ((double)bounded.Count / estimates.Count),
            (double)bounded.Count(estimate => estimate is { Lower: <= 1, Upper: >= 1 }) / estimates.Count,
            new(Each(estimate => estimate.Value).Median, Each(estimate => estimate.Lower).Median, Each(estimate => estimate.Upper).Median),
            widths.Median,
            widths.Quantile(0.9));
    }
}
