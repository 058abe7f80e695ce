using Crc.Analysis.Estimation;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Selection;
using Crc.Analysis.Sensitivity;
using Crc.Analysis.Warnings;
using Crc.Tests.Support;
using static Crc.Analysis.Warnings.WarningKind;

namespace Crc.Analysis.Tests.Estimation;

public sealed class WarningTests
{
    [Fact]
    public void A_sound_analysis_is_warned_only_of_the_methods_limits()
    {
        var result = Papers.Toulouse.Analyse();

        Assert.Equal([Untestable, IntervalLimits], Kinds(result));
        Assert.Equal(new Warning.UntestableInteraction(Lists: 3), result.Warnings[0]);
    }

    [Fact]
    public void Two_lists_cannot_test_independence() =>
        Assert.Equal(new Warning.UntestableInteraction(Lists: 2), Papers.Madrid.Analyse().Warnings[0]);

    [Fact]
    public void Each_weakness_has_its_warning()
    {
        Assert.Contains(PoorFit, Kinds(Papers.Glasgow.Analyse(Ask.Models("."))));
        Assert.Contains(Saturated, Kinds(Papers.Toulouse.Analyse(Ask.Models(".^2"))));
        Assert.Contains(ModelsDisagree, Kinds(Papers.Voghera.Analyse(Ask.Search(SelectionMethod.Forward))));
        Assert.Contains(AbovePopulation, Kinds(Papers.Toulouse.Analyse(Ask.Recommended().Among(PopulationTable.FromTotal(2000)))));
        Assert.Equal([ThinOverlap, WideInterval], Kinds(Papers.Table("A B", 199, 215, 1).Analyse()).Take(2));
    }

    [Fact]
    public void Lists_that_share_nobody_give_no_headline()
    {
        var result = Papers.Table("A B", 40, 25, 0).Analyse();

        Assert.Null(result.Total);
        Assert.Null(result.Pairs[0].Petersen);
        Assert.IsType<Warning.NoOverlap>(Assert.Single(result.Warnings));
    }

    [Fact]
    public void Sensitivity_leaves_out_each_list_and_merges_each_pair()
    {
        var rows = Papers.Toulouse.Analyse(new() { Sensitivity = true }).Sensitivity;

        // With two lists left, each is Petersen's estimate from the sizes of the two and their overlap.
        Assert.Equal(7, rows.Count);
        Assert.Equal(169.0 * 508 / 40, rows.Single(row => row is { Change: ListChange.LeftOut, Lists: ["S1"] }).Total!.Value, 1e-6);
        Assert.Equal(410.0 * 508 / 119, rows.Single(row => row.Lists is ["S1", "S2"]).Total!.Value, 1e-6);
    }

    [Fact]
    public void With_many_lists_sensitivity_carries_the_chosen_terms_over()
    {
        // Exactly what 4^7 people would give on seven lists with odds of 1 to 3, but with the overlap of B and G doubled.
        var counts = Enumerable.Range(1, 127).Select(cell => (long)Math.Pow(3, 7 - int.PopCount(cell)) * ((cell & 66) == 66 ? 2 : 1));

        var rows = Papers.Table("A B C D E F G", [.. counts]).Analyse(new() { Sensitivity = true }).Sensitivity;

        Assert.Equal("A + C + D + E + F + G", rows.Single(row => row.Lists is ["B"]).Formula);
        Assert.Equal("C + D + E + F + A/G*B", rows.Single(row => row.Lists is ["A", "G"]).Formula);
        Assert.All(rows, row => Assert.Equal(16_384 + 1024, row.Total!.Value, 1e-4));
    }

    [Fact]
    public void A_list_that_holds_everyone_is_named_as_the_reason_for_no_estimate() =>
        Assert.Equal(
            new Warning.ListHoldsEveryone("A"),
            Papers.Table("A B C", 50, 0, 20, 0, 10, 0, 5).Analyse(Ask.Search(SelectionMethod.Bic)).Warnings[0]);

    private static List<WarningKind> Kinds(EstimationResult result) => [.. result.Warnings.Select(warning => warning.Kind)];
}
