using Crc.Analysis.Estimation;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Selection;
using static Crc.Analysis.Estimation.WarningKind;

namespace Crc.Analysis.Tests.Estimation;

public sealed class WarningTests
{
    [Fact]
    public void A_sound_analysis_is_warned_only_of_the_methods_limits()
    {
        var result = Papers.Toulouse.Analyse();

        Assert.Equal([Untestable, IntervalLimits], Kinds(result));
        Assert.StartsWith("The 3-way interaction can never be tested.", result.Warnings[0].Text);
    }

    [Fact]
    public void Two_lists_cannot_test_independence() =>
        Assert.Contains("independence cannot be tested", Papers.Madrid.Analyse().Warnings[0].Text);

    [Fact]
    public void Each_weakness_has_its_warning()
    {
        Assert.Contains(PoorFit, Kinds(Papers.Glasgow.Analyse(new() { Models = ["."] })));
        Assert.Contains(Saturated, Kinds(Papers.Toulouse.Analyse(new() { Models = [".^2"] })));
        Assert.Contains(ModelsDisagree, Kinds(Papers.Voghera.Analyse(new() { Selection = SelectionMethod.Forward })));
        Assert.Contains(AbovePopulation, Kinds(Papers.Toulouse.Analyse(new() { Population = PopulationTable.OfTotal(2000) })));
        Assert.Equal([ThinOverlap, WideInterval], Kinds(Papers.Table("A B", 199, 215, 1).Analyse()).Take(2));
    }

    [Fact]
    public void Lists_that_share_nobody_give_no_headline()
    {
        var result = Papers.Table("A B", 40, 25, 0).Analyse();

        Assert.Null(result.Headline);
        Assert.Null(result.Pairs[0].Petersen);
        Assert.Contains("Nobody is on more than one list", Assert.Single(result.Warnings).Text);
    }

    [Fact]
    public void Sensitivity_leaves_out_each_list_and_merges_each_pair()
    {
        var rows = Papers.Toulouse.Analyse(new() { Sensitivity = true }).Sensitivity;

        // With two lists left each is Petersen's estimate: S2 has 169 people, S3 508, and they share 40; S1 or S2 has 410, 119 of them on S3.
        Assert.Equal(7, rows.Count);
        Assert.Equal(169.0 * 508 / 40, rows.Single(row => row is { Change: ListChange.LeftOut, Lists: ["S1"] }).Total!.Value, 1e-6);
        Assert.Equal(410.0 * 508 / 119, rows.Single(row => row.Lists is ["S1", "S2"]).Total!.Value, 1e-6);
    }

    private static List<WarningKind> Kinds(EstimationResult result) => [.. result.Warnings.Select(warning => warning.Kind)];
}
