using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Tests.Tables;

public sealed class SpellingTests
{
    [Theory]
    [InlineData("NORTH", "North")]
    [InlineData("Ségou", "SEGOU")]
    [InlineData("Łódź", "lodz")]
    [InlineData("İzmir", "IZMIR")]
    [InlineData("North  East ", "northeast")]
    [InlineData("St. Mary’s", "St Marys")]
    [InlineData("Saint-Denis", "Saint Denis")]
    [InlineData("Αθήνα", "ΑΘΗΝΑ")]
    [InlineData("15 – 24", "15-24")]
    public void Case_accents_and_spaces_make_no_difference(string first, string second) => Assert.True(Spelling.AreSame(first, second));

    [Theory]
    [InlineData("<50", ">50")]
    [InlineData("1-4", "14")]
    [InlineData("1.5", "15")]
    [InlineData("HIV+", "HIV-")]
    [InlineData("山西", "陕西")]
    [InlineData("पाली", "पुली")]
    public void Signs_and_other_letters_do(string first, string second) => Assert.False(Spelling.AreSame(first, second));

    [Fact]
    public void Linked_people_fall_into_one_stratum_under_the_tidiest_spelling()
    {
        CaptureHistory Person(string area) => new([new(0, null, null)], null, null, area, new Dictionary<string, string>());
        var histories = new CaptureHistories(["A", "B"], [Person("BENI"), Person("Béni"), Person("beni"), Person("Mopti")]);

        var table = histories.Tabulate(ContactLists.Create(histories, ListPlan.AsGiven, null).Value, ["area"], []).Value;

        Assert.Equal(["Béni 3", "Mopti 1"], table.Strata.Select(stratum => $"{stratum.Levels[0]} {stratum.Counts.Sum()}"));
    }

    [Fact]
    public void A_subgroup_and_a_population_find_an_area_in_any_spelling()
    {
        var table = new CaptureTable(["A", "B"], ["District"], [new(["Béni"], [0, 5, 4, 3]), new(["Mopti"], [0, 9, 8, 7])]);
        var population = new PopulationTable(["Region", "area"], [new(["East", "BENI"], 700), new(["East", "mopti"], 900)]);

        Assert.Equal(12, StratumPlan.Apply(table, [], [new("district", ["beni"])]).Value.Table.Observed);
        Assert.Equal(700, Denominators.Match(table, population).Value.Count(table.Strata[0], [0]));
    }

    [Fact]
    public void A_merged_area_is_inside_the_rules_and_a_renamed_one_stays_inside()
    {
        var first = new Renamings([]).With("area", ["Central", "Cental"], ["Cental"], "Central");
        var rules = new InclusionRules(new(2025, 7, 1))
        {
            Areas = ["Central"],
            Renamings =
                [.. new Renamings(first).With("area", ["Central", "Cental"], ["Central"], "Centre"), new("Housing", "none", "rough")],
        };
        PersonRecord Record(string area) =>
            new() { Row = 2, Ref = "r", Area = area, Categories = new Dictionary<string, string> { ["Housing"] = "None" } };

        var included = Screening.Apply(rules, [Record("CENTRAL"), Record("cental"), Record("Port")]).Included;

        Assert.Equal(["Centre rough", "Centre rough"], included.Select(record => $"{record.Area} {record.Categories["Housing"]}"));
    }

    [Theory]
    [InlineData("Central", "Cental", true)]
    [InlineData("North", "Nroth", true)]
    [InlineData("Kisumu", "Kisumu County", true)]
    [InlineData("Ward 1", "Ward 2", false)]
    [InlineData("Zone A", "Zone B", false)]
    [InlineData("North East", "South East", false)]
    [InlineData("Employed", "Unemployed", false)]
    [InlineData("Lake", "Port", false)]
    public void A_slip_is_suggested_and_a_neighbour_is_not(string common, string rare, bool isSuggested)
    {
        var misses = ValueTally.Count("area", [(rare, 2), (common, 90)], new Renamings([])).FindNearMisses();

        Assert.Equal(isSuggested ? [(rare, common)] : [], misses.Select(miss => (miss.Value.Name, miss.Likely.Name)));
    }
}
