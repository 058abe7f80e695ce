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

    private static Outcome<ProtectedResult> Protect(long[] counts, AnalysisOptions options)
    {
        var table = CaptureTable.Unstratified([.. "ABCD".Take(int.Log2(counts.Length)).Select(letter => $"{letter}")], counts);
        return ProtectedResult.Create(Estimator.Run(table, options).Value, options.Method, new Protection());
    }
}
