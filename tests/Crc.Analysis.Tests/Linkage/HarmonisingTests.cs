using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Harmonising;
using Crc.Analysis.Linkage.Quality;
using static Crc.Analysis.Tests.Linkage.Linking;
using static Crc.Analysis.Tests.Linkage.SpoiltLists;

namespace Crc.Analysis.Tests.Linkage;

public sealed class HarmonisingTests
{
    private static readonly Dictionary<string, Func<PersonRecord, PersonRecord>> Habits = new()
    {
        ["1904 system"] = Redate(date => date.AddDays(-1462)),
        ["UTC"] = Redate(date => date.AddDays(-1)),
        ["eleven years"] = Redate(date => date is { Month: 2, Day: 29 } ? date : date.AddYears(11)),
        ["month first"] = Redate(date => date.Day <= 12 ? new DateOnly(date.Year, date.Day, date.Month) : date),
        ["Buddhist"] = record => record.DateOfBirth is { } date ? Write(record, date.Year + 543, date.Month, date.Day) : record,
        ["Ethiopian"] = WriteEthiopian,
        ["names exchanged"] = record => record with { Forename = record.Surname, Surname = record.Forename },
        ["sex reversed"] = record => record with { Sex = record.Sex switch { Sex.Male => Sex.Female, Sex.Female => Sex.Male, _ => null } },
    };

    public static TheoryData<string, string> HabitsAndSchemes =>
        [.. Habits.Keys.SelectMany(_ => new[] { "names", "initials" }, (habit, scheme) => (habit, scheme))];

    // Well-known days: the Ethiopian millennium and its eve, the battle of Adwa, the Iranian revolution and an Islamic new year.
    [Theory]
    [InlineData("Ethiopian", "2000-01-01", "2007-09-12")]
    [InlineData("Ethiopian", "1999-13-06", "2007-09-11")]
    [InlineData("Ethiopian", "1888-06-23", "1896-03-01")]
    [InlineData("Buddhist", "2543-02-29", "2000-02-29")]
    [InlineData("SolarHijri", "1357-11-22", "1979-02-11")]
    [InlineData("LunarHijri", "1445-01-01", "2023-07-19")]
    [InlineData("SolarHijri", "1979-02-11", "1979-02-11")]
    public void Calendars_are_converted(string calendar, string written, string gregorian) => Assert.Equal(
        gregorian, new Rewriting(Enum.Parse<RewritingKind>(calendar)).Apply(Record($"Almaz,Bekele,{written},F")).Text(Field.DateOfBirth));

    [Theory, MemberData(nameof(HabitsAndSchemes))]
    public void The_odd_list_of_three_is_restored(string habit, string scheme)
    {
        var clean = Simulate(scheme, [0.5, 0.4, 0.4]);

        var harmonised = Harmoniser.Harmonise(Spoil(clean, list: 0, Habits[habit]), []);

        var conversion = Assert.Single(harmonised.Conversions);
        Assert.Equal(("A", ConversionScope.WholeList, false), (conversion.List, conversion.Scope, conversion.IsArbitrary));
        Assert.InRange(CountChanged(clean, harmonised.Request), 0, 1);
    }

    [Theory]
    [InlineData("Exact")]
    [InlineData("Rules")]
    [InlineData("Probabilistic")]
    public void Every_method_finds_the_same_people_when_three_fields_are_written_differently(string method)
    {
        var clean = Simulate("names", [0.5, 0.4, 0.4]) with { Method = Enum.Parse<LinkageMethod>(method) };
        var spoilt = Spoil(Spoil(Spoil(clean, 1, WriteEthiopian), 1, Habits["names exchanged"]), 2, Habits["sex reversed"]);

        var linked = CheckedLinkage.Link(spoilt, []);

        Assert.Equal(Linker.Link(clean).ListsOfPerson, linked.Result.ListsOfPerson);
        Assert.Equal(3, linked.Summary.Conversions.Count);
        Assert.Empty(linked.Summary.Cautions);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Of_two_lists_the_names_are_exchanged_on_the_one_whose_forenames_are_surnames(int list)
    {
        var clean = Simulate("names", [0.5, 0.4]);

        Assert.Equal(0, CountChanged(clean, Harmoniser.Harmonise(Spoil(clean, list, Habits["names exchanged"]), []).Request));
    }

    [Fact]
    public void A_whole_name_that_was_cut_with_the_family_name_last_is_cut_again()
    {
        static PersonRecord AddMiddle(PersonRecord record) => record with { Forename = $"Van {record.Forename}" };
        var withMiddle = Spoil(Spoil(Simulate("names", [0.5, 0.4]), 0, AddMiddle), 1, AddMiddle);
        var spoilt = Spoil(withMiddle, 0, record => record with { Forename = $"{record.Surname} Van", Surname = record.Forename![4..] });

        var harmonised = Harmoniser.Harmonise(spoilt, []);

        Assert.Equal(new Rewriting(RewritingKind.SurnameFirst, 1), Assert.Single(harmonised.Conversions).Rewriting);
        Assert.InRange(CountChanged(withMiddle, harmonised.Request), 0, 10);
    }

    [Fact]
    public void A_double_surname_that_was_cut_in_two_is_joined_again()
    {
        static PersonRecord AddSurname(PersonRecord record) => record with { Surname = $"Ortega {record.Surname}" };
        var clean = Spoil(Spoil(Simulate("names", [0.5, 0.4], slips: 0), 0, AddSurname), 1, AddSurname);
        var spoilt = Spoil(clean, 0, record => record with { Forename = $"{record.Forename} Ortega", Surname = record.Surname![7..] });

        var conversion = Assert.Single(Harmoniser.Harmonise(spoilt, []).Conversions);

        Assert.Equal(("A", new Rewriting(RewritingKind.SurnameLast, 2)), (conversion.List, conversion.Rewriting));
    }

    [Theory]
    [InlineData("Ethiopian")]
    [InlineData("UTC")]
    public void A_list_that_mixes_two_ways_has_its_matches_back(string habit)
    {
        var clean = Simulate("names", [0.5, 0.4]) with { Method = LinkageMethod.Exact };
        var spoilt = Spoil(clean, 1, record => record.Row % 2 == 0 ? Habits[habit](record) : record);

        var summary = CheckedLinkage.Link(spoilt, []).Summary;

        var expected = LinkageSummary.FromResult(Linker.Link(clean)).Overlapping;
        Assert.Equal(ConversionScope.MatchingRecords, Assert.Single(summary.Conversions).Scope);
        Assert.InRange(summary.Overlapping, expected - 2, expected + 2);
    }

    [Theory]
    [InlineData("sex reversed", true)]
    [InlineData("1904 system", true)]
    [InlineData("Ethiopian", false)]
    [InlineData("UTC", false)]
    public void Of_two_lists_the_coordinator_is_asked_which_is_right_only_if_it_is_unknown_and_matters(string habit, bool isAsked)
    {
        var summary = CheckedLinkage.Link(Spoil(Simulate("names", [0.5, 0.4]), 1, Habits[habit]), []).Summary;

        var conversion = Assert.Single(summary.Conversions);
        Assert.Equal("B", conversion.List);
        Assert.Equal(isAsked ? [new LinkageCaution.UnsureWhichList(conversion)] : [], summary.Cautions);
    }

    [Fact]
    public void A_conversion_that_is_turned_off_changes_no_list_and_is_a_caution()
    {
        var spoilt = Spoil(Simulate("names", [0.5, 0.4, 0.4]), 1, Habits["1904 system"]);

        var (result, summary) = CheckedLinkage.Link(spoilt, [new ListField("B", ConvertedField.DateOfBirth)]);

        Assert.Equal(0, CountChanged(spoilt, result.Request));
        Assert.Equal([new LinkageCaution.LeftUnconverted(Assert.Single(summary.Conversions))], summary.Cautions);
    }

    [Theory]
    [InlineData("names")]
    [InlineData("initials")]
    public void Long_lists_are_sampled_without_regard_to_the_order_of_rows_or_files(string scheme)
    {
        var spoilt = Spoil(Simulate(scheme, [0.4, 0.3], people: 20_000), 0, WriteEthiopian);
        NamedList[] reversed = [.. spoilt.Lists.Reverse().Select(list => list with { Records = [.. list.Records.Reverse()] })];

        var conversion = Assert.Single(Harmoniser.Harmonise(spoilt, []).Conversions);

        Assert.Equal((RewritingKind.Ethiopian, ConversionScope.WholeList), (conversion.Rewriting.Kind, conversion.Scope));
        Assert.Equal([conversion], Harmoniser.Harmonise(spoilt with { Lists = reversed }, []).Conversions);
    }

    [Fact]
    public void Two_stand_ins_for_an_unknown_birthday_are_not_an_offset()
    {
        var years = Spoil(Simulate("names", [0.5, 0.4]), 0, Redate(date => new DateOnly(date.Year, 1, 1)));

        Assert.Empty(Harmoniser.Harmonise(Spoil(years, 1, Redate(date => new DateOnly(date.Year, 7, 1))), []).Conversions);
    }

    [Fact]
    public void A_list_of_men_beside_a_list_of_women_is_not_reversed()
    {
        var men = Spoil(SimulateStrangers("initials", people: 4000), 0, record => record with { Sex = Sex.Male });

        var summary = CheckedLinkage.Link(Spoil(men, 1, record => record with { Sex = Sex.Female }), []).Summary;

        Assert.Empty(summary.Conversions);
        Assert.DoesNotContain(summary.Cautions, caution => caution is LinkageCaution.FieldNeverAgrees);
    }

    private static Func<PersonRecord, PersonRecord> Redate(Func<DateOnly, DateOnly> change) =>
        record => record.DateOfBirth is { } date ? record with { DateOfBirth = change(date) } : record;

    /// <summary>From 1900 to 2099 the Ethiopian year starts on 11 September, or on the 12th before a Gregorian leap year.</summary>
    private static PersonRecord WriteEthiopian(PersonRecord record)
    {
        static DateOnly NewYear(int year) => new(year, 9, DateTime.IsLeapYear(year + 1) ? 12 : 11);

        if (record.DateOfBirth is not { } date)
        {
            return record;
        }

        var start = date >= NewYear(date.Year) ? NewYear(date.Year) : NewYear(date.Year - 1);
        var days = date.DayNumber - start.DayNumber;
        return Write(record, start.Year - 7, (days / 30) + 1, (days % 30) + 1);
    }

    private static PersonRecord Write(PersonRecord record, int year, int month, int day) =>
        Record($",,{year}-{month:00}-{day:00}") is var dated && month <= 12 && dated.DateOfBirth is not null
            ? record with { DateOfBirth = dated.DateOfBirth }
            : record with { DateOfBirth = null, ImpossibleDateOfBirth = (year * 10_000) + (month * 100) + day };

    private static int CountChanged(LinkageRequest before, LinkageRequest after) =>
        before.Lists.Positions().Count(position => before[position] != after[position]);
}
