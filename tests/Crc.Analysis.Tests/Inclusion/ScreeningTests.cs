using System.Globalization;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;

namespace Crc.Analysis.Tests.Inclusion;

public sealed class ScreeningTests
{
    private static readonly InclusionRules Open = new(new DateOnly(2025, 7, 1));
    private static readonly PersonRecord Blank = new() { Row = 2, Ref = "2" };

    [Theory]
    [InlineData("2024-12-31", false)]
    [InlineData("2025-01-01", true)]
    [InlineData("2025-12-31", true)]
    [InlineData("2026-01-01", false)]
    public void The_period_includes_both_its_ends(string seen, bool isIn) =>
        AssertIn(isIn, Open with { PeriodStart = Day("2025-01-01"), PeriodEnd = Day("2025-12-31") }, Blank with { EventDate = Day(seen) });

    [Theory]
    [InlineData("2010-07-02", false)]
    [InlineData("2010-07-01", true)]
    [InlineData("1960-07-02", true)]
    [InlineData("1960-07-01", false)]
    public void Age_is_reckoned_on_the_reference_date(string born, bool isIn) =>
        AssertIn(isIn, Open with { MinimumAge = 15, MaximumAge = 64 }, Blank with { DateOfBirth = Day(born) });

    [Fact]
    public void Without_a_date_of_birth_the_age_or_the_year_serves()
    {
        Assert.Equal(34, Open.ComputeAge(Blank with { Age = 34 }));
        Assert.Equal(47, Open.ComputeAge(Blank with { ImpossibleDateOfBirth = 1978_11_31 }));
        Assert.Null(Open.ComputeAge(Blank with { ImpossibleDateOfBirth = 1680_05_13 }));
    }

    [Theory]
    [InlineData("303.9", "3039", true)]
    [InlineData("3039", "303.91", true)]
    [InlineData("F10", "250.1 f10.2", true)]
    [InlineData("303.9", "303", false)]
    [InlineData("303", "1303", false)]
    public void Codes_match_by_prefix_whatever_their_dots(string prefix, string codes, bool isIn) =>
        AssertIn(isIn, Open with { CodePrefixes = [prefix] }, Blank with { Codes = codes.Split(' ') });

    [Theory]
    [InlineData("270", "27058", true)]
    [InlineData("270", "02705", false)]
    [InlineData("101", "1011 AB", true)]
    [InlineData("L1", "l1 8jq", true)]
    [InlineData("L1", "L18JQ", true)]
    [InlineData("L1", "L18 1JQ", false)]
    [InlineData("L18", "L1 8JQ", false)]
    [InlineData("L1 8", "L1 8JQ", true)]
    [InlineData("L1 8", "L18 1JQ", false)]
    [InlineData("L", "L18 1JQ", true)]
    [InlineData("L", "LS1 4AP", false)]
    [InlineData("W1", "W1A 1AA", true)]
    public void Postcodes_match_by_prefix_and_British_ones_by_whole_districts(string prefix, string postcode, bool isIn) =>
        AssertIn(isIn, Open with { PostcodePrefixes = [prefix] }, Blank with { Postcode = postcode });

    [Fact]
    public void An_area_or_a_postcode_lets_a_record_in_and_gives_it_the_studys_name_for_the_place()
    {
        PersonRecord[] records =
        [
            Blank with { Area = "CANTU" }, Blank with { Residence = "cantù" },
            Blank with { Postcode = "27058" }, Blank with { Area = "Pavia" },
        ];
        var screened = Screening.Apply(Open with { Areas = ["Cantù"], PostcodePrefixes = ["270"] }, records);

        Assert.Equal(["Cantù", "Cantù", "270"], screened.Included.Select(record => record.Area));
        Assert.Equal(KeyValuePair.Create(ExclusionReason.OutsideArea, 1), Assert.Single(screened.Excluded));
    }

    [Fact]
    public void What_cannot_be_checked_is_let_in_and_counted_and_each_exclusion_has_one_reason()
    {
        var rules = Open with { PeriodStart = Day("2025-01-01"), MinimumAge = 15, Areas = ["Varzi"], CodePrefixes = ["F1"] };
        var withoutCodes = Screening.Apply(rules, [Blank]);
        Assert.Single(withoutCodes.Included);
        Assert.Equal(Enum.GetValues<ExclusionReason>(), withoutCodes.Unchecked.Keys);

        var withCodes = Screening.Apply(rules, [Blank, Blank with { Codes = ["F10"] }, Blank with { Age = 3, Area = "Pavia" }]);
        Assert.Equal(
            [(ExclusionReason.OutsideAgeRange, 1), (ExclusionReason.NoQualifyingCode, 1)],
            withCodes.Excluded.Select(r => (r.Key, r.Value)));
    }

    private static DateOnly Day(string iso) => DateOnly.Parse(iso, CultureInfo.InvariantCulture);

    private static void AssertIn(bool isIn, InclusionRules rules, PersonRecord record) =>
        Assert.Equal(isIn, Screening.Apply(rules, [record]).Included.Count == 1);
}
