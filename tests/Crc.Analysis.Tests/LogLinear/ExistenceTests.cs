using Crc.Analysis.Fitting;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Tables;
using Crc.Analysis.Tests.Estimation;
using Crc.Analysis.Warnings;
using Crc.Tests.Support;

namespace Crc.Analysis.Tests.LogLinear;

public sealed class ExistenceTests
{
    /// <summary>Only A and B overlap.</summary>
    private static readonly CaptureTable OnePair = Papers.Table("A B C", 50, 36, 9, 25, 0, 0, 0);

    [Fact]
    public void An_empty_overlap_is_fixed_at_zero_and_keeps_its_degree_of_freedom()
    {
        var result = OnePair.Analyse(Ask.Models("A*C + B*C"));

        // All that is left is Petersen's estimate from A and B.
        Assert.Equal(50.0 * 36 / 9, result.Search!.Selected!.Hidden!.Value, 1e-6);
        Assert.Equal(1, result.Search.Selected.Df);
        Assert.Equal(
            ["A:C", "B:C"],
            result.Diagnostics!.Parameters.Where(parameter => parameter.Value is null)
                .Select(parameter => Assert.IsType<ParameterName.Term>(parameter.Name).Formula));
    }

    [Theory]
    [InlineData("A*B", nameof(FitStatus.NoMaximum))]
    [InlineData("A*B + A*C", nameof(FitStatus.NoMaximum))]
    [InlineData("A*B + A*C + B*C", nameof(FitStatus.NotIdentified))]
    public void A_model_that_explains_away_the_only_overlap_has_no_estimate(string formula, string status)
    {
        var result = OnePair.Analyse(Ask.Models(formula));

        Assert.Equal(status, result.Search!.Selected!.Status.ToString());
        Assert.Null(result.Search.Selected.Total);
        Assert.Null(result.Total);
        Assert.Equal(new Warning.ModelHasNoEstimate(result.Search.Selected.Status), result.Warnings[0]);
    }

    [Fact]
    public void The_term_of_all_the_lists_is_never_identified() =>
        Assert.Equal(FitStatus.NotIdentified, Papers.Toulouse.Fit("S1*S2*S3").Status);

    [Fact]
    public void A_maximum_at_more_people_than_have_lived_is_no_estimate() =>
        Assert.Equal(FitStatus.Absurd, Papers.Table("A B C", 200_000, 150_000, 1, 100_000, 2, 1, 1).Fit(".^2").Status);

    [Fact]
    public void Models_without_an_estimate_come_last_and_carry_no_weight()
    {
        var search = OnePair.Analyse().Search!;

        Assert.Equal([true, true, true, true, false, false, false, false], search.Models.Select(model => model.Total is not null));
        Assert.Equal(4, search.Averages!.Models);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_list_may_be_empty_in_any_stratum_even_the_reference(int emptyIn)
    {
        long[] withoutC = [0, 40, 30, 10, 0, 0, 0, 0];
        long[] independent = [0, 40, 30, 10, 24, 8, 6, 2];
        Stratum[] strata = [new(["young"], emptyIn == 0 ? withoutC : independent), new(["old"], emptyIn == 1 ? withoutC : independent)];

        var model = new CaptureTable(["A", "B", "C"], ["age"], strata).Fit("C*age", "age");

        Assert.Equal((2 * 40 * 30 / 10, 0), (Math.Round(model.Hidden!.Value, 6), model.Deviance));
    }
}
