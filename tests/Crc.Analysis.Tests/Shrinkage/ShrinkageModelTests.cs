using Crc.Analysis.Intervals;
using Crc.Analysis.Sampling;
using Crc.Analysis.Shrinkage;
using Crc.Analysis.Tables;
using Crc.Analysis.Tests.Estimation;
using MathNet.Numerics.Distributions;

namespace Crc.Analysis.Tests.Shrinkage;

public sealed class ShrinkageModelTests
{
    private static readonly Confidence Usual = new(0.95);

    [Theory]
    [InlineData(false, new long[] { 0, 162, 116, 13, 389, 79, 34, 6 })] // Toulouse.
    [InlineData(true, new long[] { 0, 162, 116, 13, 389, 79, 34, 6 })]
    [InlineData(false, new long[] { 0, 88, 57, 3, 22, 1, 5, 0, 155, 3, 7, 0, 4, 1, 2, 1 })] // Voghera.
    [InlineData(false, new long[] { 0, 14, 9, 3, 7, 0, 1, 0 })]
    [InlineData(true, new long[] { 0, 313, 19, 119 })] // Madrid.
    public void The_approximation_agrees_with_a_long_chain(bool isWide, long[] counts)
    {
        var draws = new ReferenceChain(counts, isWide, seed: 1).Run(iterations: 2_500_000);
        double ShareBelow(double total) => (double)draws.Count(draw => draw < total) / draws.Length;

        var total = Fit(counts, isWide ? ShrinkagePrior.Wide : ShrinkagePrior.Narrow);

        Assert.Equal(0.5, ShareBelow(total.Value), 0.06);
        Assert.Equal(0.025, ShareBelow(total.Lower), 0.012);
        Assert.Equal(0.975, ShareBelow(total.Upper!.Value), 0.012);
    }

    [Theory]
    [InlineData(3.0)]
    [InlineData(40.0)]
    [InlineData(500.0)]
    public void A_known_mean_gives_the_Poisson_distribution(double mean)
    {
        var first = (int)Math.Round(Math.Log(mean) / LogGrid.Step);
        var counts = new LogGrid(first, [1]).ToCounts(Math.Log(mean) - (first * LogGrid.Step));

        // The count is continuous, so each whole number reaches half a person further.
        Assert.All(
            [Math.Floor(mean - Math.Sqrt(mean)), mean, Math.Ceiling(mean + Math.Sqrt(mean))],
            people => Assert.Equal(Poisson.CDF(mean, people), counts.UpTo(people + 0.5), 0.01));
    }

    [Fact]
    public void The_order_of_the_lists_changes_nothing_beyond_rounding() => Assert.All(Enumerable.Range(0, 40), seed =>
    {
        var random = new Random(seed);
        var counts = Simulate(random, lists: 2 + (seed % 6), people: (int)Math.Pow(10, 2 + (2 * random.NextDouble())));
        int[] order = [.. Enumerable.Range(0, int.Log2(counts.Length))];
        random.Shuffle(order);
        long[] shuffled = [.. counts.Select((_, cell) => counts[Bits.Members(cell).Sum(list => 1 << order[list])])];

        foreach (var prior in new[] { ShrinkagePrior.Narrow, ShrinkagePrior.Wide })
        {
            AssertNear(Fit(counts, prior), Fit(shuffled, prior), 1e-5);
        }
    });

    /// <summary>With m people on several lists, one more of them should move any estimate by a few parts in m.</summary>
    [Fact]
    public void One_person_changing_cell_never_moves_the_estimate_by_much() => Assert.All(Enumerable.Range(0, 120), seed =>
    {
        var random = new Random(seed);
        var counts = Simulate(random, lists: 3 + (seed % 3), people: random.Next(600, 3000));
        long[] moved = [.. counts];
        moved[random.GetItems([.. Enumerable.Range(0, counts.Length).Where(cell => counts[cell] > 0)], 1)[0]]--;
        moved[random.Next(1, counts.Length)]++;

        Assert.Equal(1, Fit(moved).Value / Fit(counts).Value, 0.08);
    });

    [Theory]
    [InlineData(3, 60)]
    [InlineData(3, 5_000_000)]
    [InlineData(5, 5_000_000)]
    [InlineData(12, 400)]
    [InlineData(12, 5_000_000)]
    public void It_holds_the_truth_at_every_size_and_never_seems_exact(int lists, int people)
    {
        var counts = Simulate(new Random(1), lists, people);

        var total = Fit(counts);

        Assert.InRange(people, total.Lower, total.Upper!.Value);
        Assert.InRange((total.Upper.Value - counts.Sum()) / (total.Lower - counts.Sum()), 1.05, people < 1000 ? 30 : 2);
    }

    [Fact]
    public void A_list_within_another_is_allowed_for_and_better_still_when_it_is_declared()
    {
        // Of 4,000 people, A holds 1,000 and C a quarter, independently. B is half of A, whatever C says.
        var table = Papers.Table("A B C", 375, 0, 375, 750, 125, 0, 125);

        var total = ShrinkageModel.FitNarrow(new(table), new()).GetTotal(Usual);
        var declared = ShrinkageModel.FitNarrow(new(table) { Impossible = [2, 6] }, new()).GetTotal(Usual);

        Assert.Equal(4000, declared.Value, 200.0);
        Assert.InRange(4000, total.Lower, total.Upper!.Value);
    }

    [Fact]
    public void An_impossible_cell_is_not_taken_for_an_empty_one()
    {
        // What 6,400 people give on three independent lists of a quarter each, less the cells that A and B would share.
        var table = Papers.Table("A B C", 900, 900, 0, 900, 300, 300, 0);

        var total = ShrinkageModel.FitNarrow(new(table) { Impossible = [3, 7] }, new()).GetTotal(Usual);

        Assert.Equal(3300 + 2700, total.Value, 250.0);
        Assert.Equal(0.25, ShrinkageModel.FitNarrow(new(table) { Impossible = [3, 7] }, new()).Pooled.ChancesOfLarge[0], 0.01);
        Assert.Equal(1, ShrinkageModel.FitNarrow(new(table), new()).Pooled.ChancesOfLarge[0], 0.01);
    }

    [Fact]
    public void A_cells_influence_is_what_refitting_shows()
    {
        long[] counts = [0, 1620, 1160, 130, 3890, 790, 340, 60];
        static double MeanOf(LogGrid grid) => grid.Masses.Select((mass, index) => mass * (grid.First + index) * LogGrid.Step).Sum();
        static PooledPosterior Pool(long[] cells) => ShrinkageModel.FitNarrow(new(Papers.Table("A B C", cells[1..])), new()).Pooled;

        var change = MeanOf(Pool([.. counts[..6], counts[6] + 5, counts[7]]).LogHidden) - MeanOf(Pool(counts).LogHidden);

        Assert.Equal(1, 5 * Pool(counts).Influences[6] / change, 0.2);
    }

    private static void AssertNear(Estimate expected, Estimate actual, double share)
    {
        Assert.Equal(1, actual.Value / expected.Value, share);
        Assert.Equal(1, actual.Lower / expected.Lower, share);
        Assert.Equal(1, actual.Upper!.Value / expected.Upper!.Value, share);
    }

    private static Estimate Fit(long[] counts, ShrinkagePrior? prior = null)
    {
        prior ??= ShrinkagePrior.Narrow;
        var table = CaptureTable.Unstratified([.. Enumerable.Range(1, int.Log2(counts.Length)).Select(list => $"L{list}")], counts);
        return ShrinkageModel.Fit(new(table), [prior], new()).GetPosterior(prior).GetTotal(Usual);
    }

    /// <summary>Lists with odds of 0.2 to 0.5, of which the first two have an odds ratio of 2.</summary>
    private static long[] Simulate(Random random, int lists, int people)
    {
        double[] odds = [.. Enumerable.Range(0, lists).Select(_ => 0.2 + (0.3 * random.NextDouble()))];
        double Weigh(int cell) => Bits.Members(cell).Aggregate((cell & 3) == 3 ? 2.0 : 1, (product, list) => product * odds[list]);

        var counts = new long[1 << lists];
        new RandomStream(random.Next(), RandomUse.Study, 0).Multinomial(people, [.. counts.Select((_, cell) => Weigh(cell))], counts);
        counts[0] = 0;
        return counts;
    }
}
