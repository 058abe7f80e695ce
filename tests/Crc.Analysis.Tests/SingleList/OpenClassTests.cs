using Crc.Analysis.SingleList;

namespace Crc.Analysis.Tests.SingleList;

public sealed class OpenClassTests
{
    // The expected values come from maximising the censored likelihood numerically, with its curvature by finite differences.
    [Fact]
    public void People_seen_three_or_more_times_are_not_taken_as_seen_exactly_three_times()
    {
        var result = SingleListEstimator.Run([new(1, 120), new(2, 70), new(3, 60, OrMore: true)]).Value;

        Assert.Equal(1.408638, result.MeanContacts!.Value, tolerance: 1e-5);
        Assert.Equal(330.896, result.Poisson!.Value, tolerance: 0.01);
        Assert.Equal(307.124, result.Poisson.Lower, tolerance: 0.01);
        Assert.Equal(364.561, result.Poisson.Upper!.Value, tolerance: 0.01);
        Assert.Equal([1, 2, 3], result.Fit!.Classes.Select(group => group.Contacts));
    }
}
