using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Tables;
using Crc.Analysis.Tests.Estimation;
using Crc.Analysis.Warnings;
using Crc.Tests.Support;

namespace Crc.Analysis.Tests.Prevalence;

public sealed class PrevalenceTests
{
    /// <summary>Petersen's estimates are 200 and 600.</summary>
    private static readonly CaptureTable ByAge = new(
        ["A", "B"],
        ["age"],
        [new(["0-49"], [0, 60, 40, 40]), new(["50+"], [0, 200, 100, 100])]);

    private static readonly PopulationTable Residents = new(
        ["sex", "Age group"],
        [
            new(["M", "0-24"], 10_000), new(["M", "25-49"], 10_000), new(["M", "50+"], 4_000),
            new(["F", "0-49"], 20_000), new(["F", "50 and over"], 6_000),
        ]);

    private static readonly AnalysisOptions Options =
        Ask.Models(".").Assuming(new() { SeparateStrata = true }).By("age").Among(Residents);

    [Fact]
    public void The_crude_rate_and_its_interval_are_Gills()
    {
        // Gill et al. print 1.5% (1.41, 1.52) for 2,585 people in 176,682; R's prop.test gives the further digits.
        var crude = Papers.Table("A B", 1000, 1000, 585)
            .Analyse(Ask.Recommended().Among(PopulationTable.FromTotal(176_682))).Prevalence!.Overall.Crude;

        Assert.Equal((0.014081, 0.015201), (Math.Round(crude.Lower, 6), Math.Round(crude.Upper!.Value, 6)));
    }

    [Fact]
    public void The_corrected_interval_is_that_of_the_total_over_the_population()
    {
        var result = Papers.Madrid.Analyse(Ask.Recommended().Among(PopulationTable.FromTotal(4_400_000)));

        Assert.Equal(11.376, 100_000 * result.Prevalence!.Overall.Corrected!.Value, 1e-3);
        Assert.Equal(532.787 / 4_400_000, result.Prevalence.Overall.Corrected.Upper!.Value, 1e-9);
        Assert.Equal(100_000, result.Prevalence.Per);
        Assert.Equal((432 / 451.0, 0.863), (result.Coverage()[0].Ascertainment, Math.Round(result.Coverage()[0].Completeness!.Value, 3)));
    }

    [Theory]
    [InlineData(true, ".")]
    [InlineData(false, ".*age")]
    public void Rates_are_standardised_to_the_European_population(bool separately, string formula)
    {
        var options = Ask.Models(formula).Assuming(new() { SeparateStrata = separately }).By("age").Among(Residents);

        var prevalence = ByAge.Analyse(options).Prevalence!;

        // The European Standard Population 2013 has 61,000 of its 100,000 people under 50.
        Assert.Equal([0.005, 0.06], prevalence.Groups.Select(group => Math.Round(group.Corrected!.Value, 9)));
        Assert.Equal((0.61 * 0.005) + (0.39 * 0.06), prevalence.Standardised[0].Corrected!.Value, 1e-9);
        Assert.Equal((0.61 * 140 / 40_000) + (0.39 * 400 / 10_000), prevalence.Standardised[0].Crude.Value, 1e-9);
        Assert.InRange(prevalence.Standardised[0].Corrected!.Lower, prevalence.Standardised[0].Crude.Value, 0.026);
    }

    [Fact]
    public void A_studys_own_standard_takes_the_place_of_the_European_one()
    {
        var standard = new PopulationTable(["age"], [new(["0-49"], 9), new(["50+"], 1)]);

        var rate = ByAge.Analyse(Options with { Rates = Options.Rates with { Standard = standard } })
            .Prevalence!.Standardised[0].Corrected!;

        Assert.Equal((0.9 * 0.005) + (0.1 * 0.06), rate.Value, 1e-9);
    }

    [Fact]
    public void A_stratum_too_thin_to_estimate_says_so_and_so_does_the_total()
    {
        var thin = new CaptureTable(ByAge.Lists, ByAge.Variables, [new(["0-49"], [0, 6, 4, 1]), ByAge.Strata[1]]);

        var result = thin.Analyse(Options);

        Assert.Equal(new ThinStratum.FewOverlaps(Min: 5), result.Strata[0].Reason);
        Assert.Null(result.Prevalence!.Groups[0].Corrected);
        Assert.Equal(11 + 600, result.Total!.Value, 1e-6);
        Assert.True(result.Prevalence.Overall.OmitsThinStrata);
        Assert.Contains(result.Warnings, warning => warning is Warning.ThinStrata([["0-49"]]));
    }

    [Fact]
    public void A_subgroup_is_divided_by_its_own_population() =>
        Assert.Equal(
            10_000,
            ByAge.Analyse(Ask.Recommended().On(new() { Subgroup = [new("age", ["50+"])] }).Among(Residents))
                .Prevalence!.Overall.Population);

    [Fact]
    public void Age_bands_that_do_not_nest_give_only_the_overall_rate_and_say_why()
    {
        var population = new PopulationTable(["age"], [new(["0-44"], 30_000), new(["45+"], 20_000)]);

        var prevalence = ByAge.Analyse(Options.Among(population)).Prevalence!;

        Assert.Empty(prevalence.Groups);
        Assert.Equal(new RateNote.GroupStraddlesLevel("45+", "age", "0-49"), prevalence.Note);
        Assert.Equal(800.0 / 50_000, prevalence.Overall.Corrected!.Value, 1e-9);
    }

    [Fact]
    public void A_population_below_the_people_seen_is_refused() =>
        Assert.Equal(
            new RateRefusal.PopulationTooSmall(Observed: 451),
            Papers.Madrid.RefusalOf(Ask.Recommended().Among(PopulationTable.FromTotal(450))));
}
