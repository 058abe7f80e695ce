using Crc.Analysis.Intervals;
using Crc.Analysis.Tests.Estimation;
using Crc.Tests.Support;

namespace Crc.Analysis.Tests.Intervals;

/// <summary>Reference limits are from R 4.2: uniroot on glm's deviance of the completed table, or on the multinomial likelihood.</summary>
public sealed class IntervalTests
{
    [Theory]
    [InlineData("F1", 1492, 1121, 2083)]
    [InlineData("F2*F3", 1818, 1302, 2703)]
    [InlineData("F2*F3 + F3*F4", 2297, 1524, 3795)]
    [InlineData("F2*F3 + F3*F4 + F1*F4", 1845, 1164, 3366)]
    [InlineData("F2*F3*F4", 2813, 1642, 5661)]
    public void Deviance_intervals_are_those_of_Corraos_table_3_as_recomputed(string formula, double total, double lower, double upper)
    {
        var model = Papers.Voghera.Fit(formula);

        Assert.Equal(total, model.Total!.Value, 0.5);
        AssertLimits(lower, upper, model.DevianceInterval, 0.5);
    }

    [Fact]
    public void The_Wald_and_profile_intervals_agree_with_R()
    {
        var model = Papers.Voghera.Fit("F2*F3 + F3*F4");

        AssertLimits(1492.843, 3666.665, model.WaldInterval);
        AssertLimits(1516.732, 3776.315, model.ProfileInterval);
    }

    [Fact]
    public void With_strata_the_limits_optimise_over_the_split()
    {
        // In R the split was found by EM: share the trial count in proportion to the fitted unseen cells, refit, and repeat.
        var result = Papers.Voghera.Analyse(Ask.Models("F2*F3 + F3*F4 + (F2 + F3 + F4)*age + F1*sex").By("sex", "age"));

        AssertLimits(1514.366, 3774.892, result.Search!.Selected!.DevianceInterval);
        AssertLimits(1507.338, 3756.126, result.Search.Selected.ProfileInterval);
        AssertLimits(489.023, 1260.739, new(result.Strata[0].Total!.Lower, result.Strata[0].Total!.Upper));
    }

    [Theory]
    [InlineData(313, 19, 119, 475.934, 532.787)]
    [InlineData(199, 215, 1, 9925.522, 750040.489)]
    [InlineData(40, 0, 20, 60, 61.738)]
    public void Two_lists_give_Chapmans_estimate_with_the_profile_interval(long first, long second, long both, double lower, double upper)
    {
        var total = Papers.Table("A B", first, second, both).Analyse().Total!;

        Assert.Equal(((first + both + 1.0) * (second + both + 1) / (both + 1)) - 1, total.Value, 1e-9);
        AssertLimits(lower, upper, new(total.Lower, total.Upper), 1e-5 * upper);
    }

    [Fact]
    public void Pairs_are_those_of_Corraos_table_2()
    {
        var pairs = Papers.Voghera.Analyse().Pairs.Select(pair => pair.Chapman);

        Assert.Equal(
            [(1489, 366, 2611), (906, 171, 1640), (2841, 837, 4845), (311, 153, 470), (1201, 592, 1810), (714, 339, 1090)],
            pairs.Select(pair => (Math.Round(pair.Value), Math.Round(pair.Lower), Math.Round(pair.Upper!.Value))));
    }

    [Fact]
    public void Another_level_moves_the_limits_by_its_own_quantile()
    {
        // The intercept and its standard error are those of the EMCDDA's appendix II; 1.6449 is the normal quantile for 90%.
        var model = Papers.Toulouse.Analyse(Ask.Models("S1*S3") with { Level = 0.9 }).Search!.Selected!;

        AssertLimits(799 + Math.Exp(7.2290 - (1.6449 * 0.1705)), 799 + Math.Exp(7.2290 + (1.6449 * 0.1705)), model.WaldInterval, 0.5);
    }

    [Fact]
    public void A_limit_that_does_not_exist_is_unbounded()
    {
        var flat = new LikelihoodCurve(unseen => new CompletedFit(0, unseen), observed: 100, hidden: 50, deviance: 0, logError: 1);

        Assert.Equal(new Interval(100, null), flat.DevianceInterval(new(Confidence.DefaultLevel)));
    }

    [Fact]
    public void The_profile_curve_crosses_the_cut_at_the_limits()
    {
        var curve = Papers.Voghera.Analyse(Ask.Models("F2*F3 + F3*F4")).Diagnostics!.Profile;

        Assert.All(curve, point => Assert.Equal(point.Total is > 1516.732 and < 3776.315, point.Rise < 3.8415));
        Assert.True(curve[0].Rise > 3.8415 && curve[^1].Rise > 3.8415);
    }

    private static void AssertLimits(double lower, double upper, Interval? interval, double tolerance = 0.01)
    {
        Assert.Equal(lower, interval!.Lower, tolerance);
        Assert.Equal(upper, interval.Upper!.Value, tolerance);
    }
}
