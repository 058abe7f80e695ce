using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;

namespace Crc.Analysis.Tests.Inclusion;

public sealed class ListSummaryTests
{
    private static readonly InclusionRules Rules = new(new DateOnly(2025, 7, 1))
    {
        PeriodStart = new DateOnly(2025, 1, 1),
        PeriodEnd = new DateOnly(2025, 12, 31),
        Areas = ["North", "South"],
    };

    // Sixty people aged 44 or 45 who give no cause for a warning.
    private static readonly PersonRecord[] Sound =
    [
        .. Enumerable.Range(0, 60).Select(number => new PersonRecord
        {
            Row = number + 2,
            Ref = $"{number}",
            Forename = "A",
            Surname = "B",
            DateOfBirth = new DateOnly(1980, 6, 12).AddDays(number),
            Sex = number % 3 == 0 ? Sex.Female : Sex.Male,
            Area = number % 2 == 0 ? "North" : "South",
            EventDate = new DateOnly(2025, 1, 3).AddDays(6 * number),
        }),
    ];

    [Fact]
    public void People_are_counted_once_and_blanks_never_agree()
    {
        var unborn = Sound[0] with { DateOfBirth = null };
        var summary = Summarise([.. Sound, Sound[1] with { Surname = "b." }, unborn, unborn, Sound[2] with { Area = "West" }]);

        Assert.Equal((64, 62, 1, 1), (summary.Records, summary.People, summary.Repeats, summary.Excluded[ExclusionReason.OutsideArea]));
        Assert.Equal(
            [new GroupCount(new SummaryGroup.OneSex(Sex.Male), 40), new(new SummaryGroup.OneSex(Sex.Female), 22)], summary.BySex);
        GroupCount[] ages =
            [new(new SummaryGroup.AgeRange(35, 44), 40), new(new SummaryGroup.AgeRange(45, 54), 20), new(new SummaryGroup.NotKnown(), 2)];
        Assert.Equal(ages, summary.ByAge);
        Assert.Equal([new GroupCount(new SummaryGroup.Area("North"), 32), new(new SummaryGroup.Area("South"), 30)], summary.ByArea);
        Assert.Equal(62, summary.Filled[Field.DateOfBirth]);
        Assert.Empty(summary.BiasWarnings);
    }

    [Fact]
    public void An_area_of_one_or_two_people_is_not_named()
    {
        var summary = Summarise([.. Sound[1..], Sound[0] with { Area = "12 High Street" }], Rules with { Areas = [] });
        Assert.Equal(new GroupCount(new SummaryGroup.OtherAreas(), 1), summary.ByArea[^1]);
    }

    [Fact]
    public void A_pile_of_new_year_birthdays_is_warned_of() =>
        AssertWarns(
            new ListWarning.NewYearBirthdays(4, 60),
            record => record.Row < 6 ? record with { DateOfBirth = new(1970 + record.Row, 1, 1) } : record);

    [Fact]
    public void One_sex_is_warned_of() => AssertWarns(new ListWarning.OneSex(Sex.Male), record => record with { Sex = Sex.Male });

    [Fact]
    public void Part_of_the_area_is_warned_of()
    {
        var warning = Assert.IsType<ListWarning.AbsentAreas>(FindWarning(record => record with { Area = "North" }));

        Assert.Equal(["South"], warning.Areas);
        Assert.False(warning.HasMore);
    }

    [Fact]
    public void Part_of_the_period_is_warned_of() =>
        AssertWarns(
            new ListWarning.PartOfPeriod(new(2025, 1, 3), new(2025, 3, 3), new(2025, 1, 1), new(2025, 12, 31)),
            record => record with { EventDate = new DateOnly(2025, 1, 1).AddDays(record.Row) });

    [Fact]
    public void A_list_that_is_mostly_left_out_is_warned_of() =>
        AssertWarns(new ListWarning.MostlyExcluded(60, 60), record => record with { EventDate = new DateOnly(2024, 5, 5) });

    [Fact]
    public void A_short_list_is_not_judged() => Assert.Empty(Summarise([Sound[1]]).BiasWarnings);

    private static ListSummary Summarise(PersonRecord[] records, InclusionRules? rules = null) =>
        ListSummaries.Compute(records, [Field.DateOfBirth], IdentifierPreset.Initials.Scheme, rules ?? Rules);

    private static ListWarning FindWarning(Func<PersonRecord, PersonRecord> change) =>
        Assert.Single(Summarise([.. Sound.Select(change)]).BiasWarnings);

    private static void AssertWarns(ListWarning expected, Func<PersonRecord, PersonRecord> change) =>
        Assert.Equal(expected, FindWarning(change));
}
