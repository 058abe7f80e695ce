using Crc.Analysis.Intervals;

namespace Crc.Analysis.Planning;

/// <summary>How a method did in simulated studies. Errors and widths are shares of the true size.</summary>
/// <param name="NoEstimate">The share of studies with no estimate, or with no upper limit.</param>
/// <param name="Coverage">The share of all studies whose interval is bounded and holds the true size.</param>
/// <param name="Typical">The medians of the estimates and of their limits. Null, as the widths are, if no study had one.</param>
/// <param name="Width">The median width of the intervals.</param>
/// <param name="UnluckyWidth">The width that one study in ten exceeds.</param>
internal sealed record Performance(int Studies, double NoEstimate, double Coverage, Estimate? Typical, double? Width, double? UnluckyWidth)
{
    /// <param name="estimates">Each is a multiple of the true size, or null if the study gave none.</param>
    public static Performance Compute(IReadOnlyList<Estimate?> estimates)
    {
        var bounded = estimates.OfType<Estimate>().Where(estimate => estimate.Upper is not null).ToList();
        if (bounded.Count == 0)
        {
            return new(estimates.Count, NoEstimate: 1, Coverage: 0, Typical: null, Width: null, UnluckyWidth: null);
        }

        Sample Collect(Func<Estimate, double?> figure) => new(bounded.Select(estimate => figure(estimate)!.Value));
        var widths = Collect(estimate => estimate.Upper - estimate.Lower);
        var covering = bounded.Count(estimate => estimate is { Lower: <= 1, Upper: >= 1 });
        var typical = new Estimate(
            Collect(estimate => estimate.Value).Median,
            Collect(estimate => estimate.Lower).Median,
            Collect(estimate => estimate.Upper).Median);
        return new(
            Studies: estimates.Count,
            NoEstimate: 1 - ((double)bounded.Count / estimates.Count),
            Coverage: (double)covering / estimates.Count,
            Typical: typical,
            Width: widths.Median,
            UnluckyWidth: widths.Quantile(0.9));
    }

    /// <summary>How far the typical estimate lies above the true size, as a share of it. It is a method so that it is not stored.</summary>
    public double? Bias() => Typical?.Value - 1;
}
