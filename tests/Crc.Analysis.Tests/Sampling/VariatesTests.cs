using Crc.Analysis.Sampling;
using MathNet.Numerics.Distributions;

namespace Crc.Analysis.Tests.Sampling;

/// <summary>Each sampler is held to Math.NET's distribution function by Kolmogorov's distance.</summary>
public sealed class VariatesTests
{
    private const int Draws = 40_000;

    private readonly RandomStream random = new(seed: 1, RandomUse.Chain, index: 0);

    [Theory]
    [InlineData(3, 0.01)]
    [InlineData(40, 0.3)]
    [InlineData(30, 0.5)]
    [InlineData(200, 0.9)]
    [InlineData(100_000, 0.02)]
    public void Binomial_counts_follow_their_distribution(int trials, double chance) =>
        AssertFollows(() => random.Binomial(trials, chance), count => Binomial.CDF(chance, trials, count));

    [Theory]
    [InlineData(0.7)]
    [InlineData(15.5)]
    [InlineData(6000)]
    public void Poisson_counts_follow_their_distribution(double mean) =>
        AssertFollows(() => random.Poisson(mean), count => Poisson.CDF(mean, count));

    [Theory]
    [InlineData(0.25)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(900)]
    public void Gamma_variates_follow_their_distribution(double shape) =>
        AssertFollows(() => random.Gamma(shape), value => Gamma.CDF(shape, 1, value));

    [Fact]
    public void A_multinomial_places_everyone_and_nobody_where_there_is_no_weight()
    {
        var counts = new long[5];
        double Fourth()
        {
            random.Multinomial(500, [0, 0.1, 0.7, 0.2, 0], counts);
            Assert.Equal((500, 0, 0), (counts.Sum(), counts[0], counts[4]));
            return counts[3];
        }

        AssertFollows(Fourth, count => Binomial.CDF(0.2, 500, count));
    }

    [Fact]
    public void Streams_with_neighbouring_indexes_are_unrelated()
    {
        var index = 0;
        AssertFollows(() => new RandomStream(1, RandomUse.Replicate, index++).Uniform(), share => share);
    }

    private static void AssertFollows(Func<double> draw, Func<double, double> cumulative)
    {
        var below = 0.0;
        var distance = Enumerable.Range(0, Draws).CountBy(_ => draw()).OrderBy(value => value.Key)
            .Max(value => Math.Abs(((below += value.Value) / Draws) - cumulative(value.Key)));

        // A right sampler passes this 999 times in 1,000.
        Assert.InRange(distance, 0, 1.95 / Math.Sqrt(Draws));
    }
}
