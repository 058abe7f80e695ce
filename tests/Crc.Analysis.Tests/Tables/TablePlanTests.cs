using Crc.Analysis.Tables;
using Crc.Analysis.Tests.Estimation;
using Crc.Analysis.Warnings;
using Crc.Tests.Support;

namespace Crc.Analysis.Tests.Tables;

public sealed class TablePlanTests
{
    [Fact]
    public void Merged_lists_take_the_place_of_their_first_source()
    {
        var result = Papers.Voghera.Analyse(Ask.Models("Services*F4").On(new() { Lists = new([new("Services", ["F3", "F2"])], []) }));

        Assert.Equal(["F1", "Services", "F4"], result.Table.Lists);
        Assert.Equal([0, 88, 84, 4, 155, 3, 13, 2], result.Table.Strata[0].Counts);
        Assert.Equal(2813, result.Total!.Value, 1e-4);
    }

    [Fact]
    public void People_seen_only_by_a_dropped_list_leave_the_table() =>
        Assert.Equal(
            [0, 162 + 79, 116 + 34, 13 + 6],
            Papers.Toulouse.Analyse(Ask.Recommended().On(new() { Lists = new([], ["s3"]) })).Table.Strata[0].Counts);

    [Fact]
    public void A_subgroup_keeps_only_its_people()
    {
        var table = Papers.Voghera.Analyse(Ask.Recommended().On(new() { Subgroup = [new("sex", ["male"])] }).By("age")).Table;

        Assert.Equal([134, 147], table.Strata.Select(stratum => stratum.Counts.Sum()));
    }

    [Fact]
    public void What_the_table_cannot_give_is_refused_with_its_cause()
    {
        var table = Papers.Voghera;

        Refusal? RefusalOf(TableOptions options) => table.RefusalOf(new() { Table = options });

        Assert.True(RefusalOf(new() { Lists = new([], ["F9"]) }) is TabulationRefusal.UnknownList("F9", ["F1", "F2", "F3", "F4"]));
        Assert.True(RefusalOf(new() { Lists = new([new("X", ["F1", "F2"])], ["F2"]) }) is TabulationRefusal.ListNamedTwice("F2"));
        Assert.True(RefusalOf(new() { Lists = new([new("F3", ["F1", "F2"])], []) }) is TabulationRefusal.MergedNameTaken("F3"));
        Assert.True(RefusalOf(new() { Lists = new([], ["F1", "F2", "F3"]) }) is TabulationRefusal.TooFewLists);
        Assert.True(RefusalOf(new() { Strata = ["area"] }) is TabulationRefusal.UnknownVariable("area", ["sex", "age"]));
        Assert.True(RefusalOf(new() { Subgroup = [new("age", ["15-44"])] }) is TabulationRefusal.SubgroupCutsLevel { Level: "under50" });
        Assert.True(RefusalOf(new() { Subgroup = [new("sex", ["X"])] }) is TabulationRefusal.SubgroupIsEmpty("sex", "X", ["M", "F"]));
    }

    [Fact]
    public void People_of_unknown_stratum_follow_those_with_their_pattern()
    {
        var table = new CaptureTable(
            ["A", "B"],
            ["sex"],
            [new(["M"], [0, 30, 10, 8]), new([CaptureTable.Unknown], [0, 8, 5, 1]), new(["F"], [0, 10, 40, 2])]);

        var result = table.Analyse(Ask.Models("sex").By("sex"));

        Assert.Equal([[0, 36, 11, 9], [0, 12, 44, 2]], result.Table.Strata.Select(stratum => stratum.Counts));
        Assert.Equal(table.Fit("A").Total!.Value, result.Total!.Value, 1e-6);
        Assert.Contains(new Warning.UnknownStratum(People: 14), result.Warnings);
    }

    [Theory]
    [InlineData("15-24", "15–24")]
    [InlineData("15 to 24 years", "15–24")]
    [InlineData("under50", "0–49")]
    [InlineData("<=14", "0–14")]
    [InlineData("50plus", "50+")]
    [InlineData("85 and over", "85+")]
    [InlineData(">64", "65+")]
    [InlineData("7", "7")]
    [InlineData("24-15", null)]
    [InlineData("adults", null)]
    public void Age_bands_are_read_as_offices_write_them(string label, string? band) =>
        Assert.Equal(band, AgeBand.Parse(label)?.ToString());
}
