using Crc.Analysis.Fitting;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Tests.Estimation;
using Crc.Tests.Support;

namespace Crc.Analysis.Tests.LogLinear;

/// <summary>Figures that no paper prints are from R 4.2: glm(count ~ …, poisson) on the same table.</summary>
public sealed class ModelFitTests
{
    [Theory]
    [InlineData("S1", 6.5681, 3)]
    [InlineData("S1*S2", 4.7612, 2)]
    [InlineData("S2*S3", 3.9020, 2)]
    [InlineData("S1*S3", 0.13241, 2)]
    [InlineData("S1*S2 + S2*S3", 0.69978, 1)]
    [InlineData("S1*S2 + S1*S3", 0.011611, 1)]
    [InlineData("S2*S3 + S1*S3", 0.096012, 1)]
    [InlineData(".^2", 0, 0)]
    public void Deviances_are_those_of_the_EMCDDA_appendix(string formula, double deviance, int df)
    {
        var model = Papers.Toulouse.Fit(formula);

        Assert.Equal(deviance, model.Deviance!.Value, 5e-5);
        Assert.Equal(df, model.Df);
    }

    [Fact]
    public void Cells_and_parameters_are_those_of_the_EMCDDA_appendices()
    {
        var diagnostics = Papers.Toulouse.Analyse(Ask.Models("S1*S3")).Diagnostics!;

        Assert.Equal([161.420, 116, 390.176, 13.580, 78.404, 32.824, 6.596], diagnostics.Cells.Select(cell => Math.Round(cell.Fitted, 3)));
        Assert.Equal(
            [0.046, 0, -0.060, -0.157, 0.067, 0.205, -0.232],
            diagnostics.Cells.Select(cell => Math.Round(cell.Residual!.Value, 3)));
        Assert.Equal([7.2290, -2.1450, -2.4754, -1.2624, 0.5403], diagnostics.Parameters.Select(row => Math.Round(row.Value!.Value, 4)));
        Assert.Equal(Math.Exp(0.5403), diagnostics.Parameters[^1].OddsRatio!.Value, 1e-3);
        Assert.True(diagnostics.Parameters[^1].Meaning is ParameterMeaning.TwoLists("S1", "S3", { OddsRatio: >= 1.715 and < 1.725 }));
    }

    [Fact]
    public void Standard_errors_agree_with_R()
    {
        var parameters = Papers.Voghera.Analyse(Ask.Models("F2*F3 + F3*F4")).Diagnostics!.Parameters;

        Assert.Equal(
            [0.2717, 0.2627, 0.2720, 0.3347, 0.2659, 0.4844, 0.4811],
            parameters.Select(row => Math.Round(row.StandardError!.Value, 4)));
    }

    [Theory]
    [InlineData("F1", 55, 215.806, 1491.69)]
    [InlineData("sex", 54, 76.221, 1491.69)]
    [InlineData("age", 54, 214.542, 1491.69)]
    [InlineData("F2:age + F3:age", 53, 203.463, 1499.16)]
    [InlineData("sex + age + F2*F3 + F3*F4 + F2*age + F3*age", 49, 32.746, 2297.05)]
    public void Joint_models_are_those_of_Corraos_table_4(string formula, int df, double deviance, double total)
    {
        var model = Papers.Voghera.Fit(formula, "sex", "age");

        Assert.Equal(df, model.Df);
        Assert.Equal(deviance, model.Deviance!.Value, 1e-3);
        Assert.Equal(total, model.Total!.Value, 0.01);
    }

    [Fact]
    public void The_criteria_follow_their_definitions()
    {
        var model = Papers.Voghera.Fit("F1");

        Assert.Equal(
            [11.133, 47.800, -27.418, -9.039],
            new[] { model.Aic, model.Aicc, model.Bic, model.Draper }.Select(value => Math.Round(value!.Value, 3)));
        Assert.Null(Papers.Toulouse.Fit("S1*S2 + S2*S3").Aicc);
    }

    [Theory]
    [InlineData(nameof(Heterogeneity.Poisson), 3138.968, 20.7411)]
    [InlineData(nameof(Heterogeneity.Darroch), 8530.693, 20.6788)]
    [InlineData(nameof(Heterogeneity.Gamma), 23677.459, 20.8714)]
    [InlineData(nameof(Heterogeneity.Chao), 1859.868, 20.6136)]
    public void Heterogeneity_terms_agree_with_R(string term, double total, double deviance)
    {
        var model = Papers.Voghera.Analyse(Ask.Models(".").Assuming(new() { Heterogeneity = Enum.Parse<Heterogeneity>(term) }))
            .Search!.Selected!;

        Assert.Equal(total, model.Total!.Value, 0.01);
        Assert.Equal(deviance, model.Deviance!.Value, 1e-4);
    }

    [Fact]
    public void Chaos_bound_drops_a_negative_parameter()
    {
        // Independence fits 6.827 people to the triple overlap and 6 were seen, so the parameter for three lists is negative.
        var model = Papers.Toulouse.Analyse(Ask.Models(".").Assuming(new() { Heterogeneity = Heterogeneity.Chao })).Search!.Selected!;

        Assert.Equal((3, 1009.168), (model.Df, Math.Round(model.Hidden!.Value, 3)));
    }

    [Fact]
    public void The_period_models_tie_their_parameters_as_in_the_SAS_paper()
    {
        var table = Papers.Table("D1 T1 D2 T2", 150, 52, 31, 161, 44, 4, 12, 40, 6, 7, 5, 29, 17, 2, 11);

        var search = table.Analyse(Ask.PeriodModels()).Search!;

        Assert.Equal([("B1", 4), ("C1", 7), ("C2", 9), ("C3", 10), ("C4", 11)], search.Models.Select(model => (model.Label, model.Df)));
        Assert.Equal([2321.90, 2341.24, 2082.97, 2181.92, 1067.22], search.Models.Select(model => Math.Round(model.Total!.Value, 2)));
        Assert.Equal("C3", search.Selected!.Label);
        Assert.Equal("same(D1, D2) + same(T1, T2) + same(D1:T1, D2:T2) + same(D1:D2, T1:T2)", search.Selected.Formula);
    }

    [Fact]
    public void The_period_models_extend_to_three_periods()
    {
        var table = Papers.Table("D1 T1 D2 T2 D3 T3", [.. Enumerable.Range(1, 63).Select(pattern => 200L / pattern)]);

        var parameters = table.Analyse(Ask.PeriodModels()).Search!.Models.Select(model => 63 - model.Df);

        // An intercept, D, T and D:T; across periods there are 12 pairs of lists, 6 of them of one kind.
        Assert.Equal([1 + 6 + 15, 4 + 12, 4 + 6, 4 + 1, 4], parameters);
    }

    [Fact]
    public void Structural_zeros_leave_the_table()
    {
        string[] rules = ["F1 & F2 & F3 & !F4", "F1 & F2 & !F3 & F4"];

        var model = Papers.Voghera.Analyse(Ask.Models("F2*F3").Assuming(new() { StructuralZeros = rules })).Search!.Selected!;

        Assert.Equal((7, 15.1985, 1751.31), (model.Df, Math.Round(model.Deviance!.Value, 4), Math.Round(model.Total!.Value, 2)));
    }

    [Fact]
    public void A_structural_zero_can_hold_in_one_stratum()
    {
        var model =
            Papers.Voghera.Analyse(Ask.Models("sex").Assuming(new() { StructuralZeros = ["F1 & F2 & sex=F"] }).By("sex")).Search!.Selected!;

        Assert.Equal(30 - 4 - 6, model.Df);
    }

    [Fact]
    public void A_structural_zero_that_cannot_be_is_refused()
    {
        static Refusal? RefusalOf(string rule) => Papers.Voghera.RefusalOf(Ask.Recommended().Assuming(new() { StructuralZeros = [rule] }));

        Assert.Equal(new ModelRefusal.StructuralZeroIsOccupied("F1 & F2", People: 4), RefusalOf("F1 & F2"));
        Assert.Equal(new ModelRefusal.StructuralZeroHasNoList("!F1"), RefusalOf("!F1"));
        Assert.True(RefusalOf("F1 & F9") is ModelRefusal.UnreadableStructuralZero { Condition: "F9" });
    }
}
