using Crc.Analysis.Disclosure;
using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;
using Crc.Tests.Support;

namespace Crc.Analysis.Tests.Disclosure;

public sealed class ProtectedResultTests
{
    // Corrao et al. (2000), table 1, by capture pattern.
    private static readonly long[] Voghera = [0, 88, 57, 3, 22, 1, 5, 0, 155, 3, 7, 0, 4, 1, 2, 1];

    [Fact]
    public void The_estimate_is_the_true_one_coarsened_and_the_models_are_refitted_to_the_printed_table()
    {
        var published = Protect(Voghera, Ask.Search(SelectionMethod.Forward)).Value;
        var printed = Estimator.Run(published.Table.AsPrinted, Ask.Models(published.ChosenModel!)).Value.Search!.Models[0];
        var shown = published.Models.Single(model => model.Formula == published.ChosenModel);

        Assert.Equal(new Estimate(2300, 1500, 3800), published.Total);
        Assert.Equal(printed.Deviance!.Value, shown.Deviance!.Value, 6);
        Assert.NotEqual(10.343, shown.Deviance.Value, 3);
    }

    [Theory]
    [InlineData(new long[] { 0, 88, 57, 3, 22, 1, 5, 0, 155, 3, 7, 0, 4, 1, 2, 1 })]
    [InlineData(new long[] { 0, 366, 831, 23, 389, 15, 109, 3 })]
    [InlineData(new long[] { 0, 162, 116, 13, 389, 79, 34, 6 })]
    public void The_recommended_estimate_is_published_with_its_interval_rounded_outward_and_a_range_around_it(long[] counts)
    {
        var exact = Estimator.Run(Tabulate(counts), new()).Value;

        var published = Protect(counts, new()).Value;

        double[] steps = exact.Total!.Value < 10_000 ? [5, 100, 200, 500] : [1000, 2000, 5000];
        Assert.Contains(published.Total.Value, steps.Select(step => step * Math.Round(exact.Total.Value / step)));
        Assert.InRange(published.Total.Lower, published.Plausible!.Lower, exact.Total.Lower);
        Assert.InRange(published.Total.Upper!.Value, exact.Total.Upper!.Value, published.Plausible.Upper!.Value);
        Assert.True(published.IsRangeFromPrintedTable || published.Plausible.Upper >= exact.Plausible!.Upper);
        Assert.Equal(0, published.Plausible.Upper.Value % 5);
    }

    [Fact]
    public void The_search_for_a_look_alike_table_predicts_the_estimate_that_would_really_be_published()
    {
        long[] other = [.. Voghera[..^1], 2];
        var probe = new EstimateProbe(Estimator.Run(Tabulate(Voghera), new()).Value, new());

        var predicted = probe.Predict(Tabulate(other))!;

        var real = Estimator.Run(Tabulate(other), new()).Value;
        Assert.Equal(real.Total!.Upper!.Value, predicted.Total.Upper!.Value, 1e-6);
        Assert.Equal(real.Plausible!.Upper!.Value, predicted.Plausible!.Upper!.Value, 1e-6);
        Assert.NotEqual(probe.Published.Total.Upper!.Value, predicted.Total.Upper.Value, 1.0);
    }

    // EMCDDA guidelines, table 3.1 and appendix I.
    [Fact]
    public void With_nothing_to_hide_the_models_are_the_true_ones()
    {
        var published = Protect([0, 162, 116, 13, 389, 79, 34, 6], Ask.Models("A*C")).Value;

        Assert.Equal(new Estimate(2180, 1775, 2735), published.Total);
        Assert.Equal(0.132, published.Models[0].Deviance!.Value, 3);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void An_estimate_that_divides_by_a_hidden_overlap_is_not_published(long overlap) =>
        Assert.True(Protect([0, 600, 450, overlap], new()).Refusal is DisclosureRefusal.EstimateRevealsCount(["A", "B"]));

    [Fact]
    public void A_list_that_lies_wholly_within_another_is_not_published() =>
        Assert.Equal(new DisclosureRefusal.ListWithinOthers("B"), Protect([0, 300, 0, 40], new()).Refusal);

    private static CaptureTable Tabulate(long[] counts) =>
        CaptureTable.Unstratified([.. "ABCD".Take(int.Log2(counts.Length)).Select(letter => $"{letter}")], counts);

    private static Outcome<ProtectedResult> Protect(long[] counts, AnalysisOptions options) =>
        ProtectedResult.Create(Estimator.Run(Tabulate(counts), options).Value, options, new Protection());
}
