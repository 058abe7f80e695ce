using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Comparing;
using Crc.Analysis.Linkage.Quality;
using Crc.Tests.Support;
using static Crc.Analysis.Tests.Linkage.Linking;

namespace Crc.Analysis.Tests.Linkage;

public sealed class PartialDateTests
{
    private static readonly Field[] Fields = [Field.Forename, Field.Surname, Field.DateOfBirth, Field.Sex];
    private static readonly IdentifierScheme NamesAndBirth = new(Fields, Fields, NameForm.Full);

    public static TheoryData<string, string> Cases { get; } = new(
        from written in new[] { "year", "year and month", "age at contact", "age on a day not given" }
        from method in Enum.GetNames<LinkageMethod>()
        select (written, method));

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_list_without_birthdays_links_to_one_with_them(string written, string method)
    {
        var town = new Town(800, seed: 1);
        var study = town.List(record =>
        {
            var born = record.DateOfBirth!.Value;
            var seen = written == "age at contact" && town.Chance(0.5) ? new DateOnly(2025, 2, 10) : new DateOnly(2029, 9, 20);
            var age = seen.Year - born.Year - (born.AddYears(seen.Year - born.Year) > seen ? 1 : 0);
            return written switch
            {
                "year" => record with { DateOfBirth = null, ImpossibleDateOfBirth = born.Year * 10_000 },
                "year and month" => record with { DateOfBirth = null, ImpossibleDateOfBirth = (born.Year * 10_000) + (born.Month * 100) },
                "age at contact" => record with { DateOfBirth = null, Age = age, EventDate = seen },
                _ => record with { DateOfBirth = null, Age = age },
            };
        });

        Assert.InRange(study.Score(study.Link(NamesAndBirth, Enum.Parse<LinkageMethod>(method))).F1, 0.97, 1);
    }

    [Theory]
    [InlineData(19840311, "SameYear")]
    [InlineData(19850310, "SameYear")]
    [InlineData(19840227, "NearYear")]
    [InlineData(19850401, "NearYear")]
    [InlineData(19900101, "OtherYear")]
    public void An_age_of_forty_in_March_2025_fits_the_year_up_to_March_1985(int born, string agreement) =>
        Assert.Equal(Enum.Parse<Agreement>(agreement), DateDigits.ComparePartial(DateDigits.FromAge(40, new DateOnly(2025, 3, 10)), born));

    [Theory]
    [InlineData(6, 15, "Probabilistic")]
    [InlineData(7, 1, "Rules")]
    [InlineData(9, 9, "Probabilistic")]
    public void A_day_that_a_list_has_far_too_often_gives_only_the_year(int month, int day, string method)
    {
        var town = new Town(800, seed: 2);
        var study = town.List(record =>
            town.Chance(0.4) ? record with { DateOfBirth = new(record.DateOfBirth!.Value.Year, month, day) } : record);

        Assert.InRange(study.Score(study.Link(NamesAndBirth, Enum.Parse<LinkageMethod>(method))).F1, 0.98, 1);
    }

    [Fact]
    public void A_default_date_is_no_birth_date()
    {
        var town = new Town(1500, seed: 3);
        var unknown = new DateOnly(1970, 1, 1);
        var study = town.List(both: record => town.Chance(0.1) ? record with { DateOfBirth = unknown } : record);

        var summary = LinkageSummary.FromResult(study.Link(Initials, LinkageMethod.Exact));

        Assert.Equal(study.Lists.Sum(list => list.Records.Count(record => record.DateOfBirth == unknown)), summary.Unusable);
    }
}
