using System.Globalization;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Comparing;
using Crc.Analysis.Linkage.Quality;
using Crc.Tests.Support;
using static Crc.Analysis.Tests.Linkage.Linking;

namespace Crc.Analysis.Tests.Linkage;

public sealed class SharedNumberTests
{
    private static readonly IdentifierScheme NumberAndSex = new([Field.SharedNumber, Field.Sex], [Field.SharedNumber], NameForm.Initials);

    public static TheoryData<string> Methods { get; } = [.. Enum.GetNames<LinkageMethod>()];

    [Theory]
    [MemberData(nameof(Methods))]
    public void Serial_numbers_one_digit_apart_are_different_people(string method) => Assert.All(
        new Func<int, string>[]
        {
            serial => $"{serial + 1}",
            serial => $"{70_000 + serial}",
            serial => $"TB/{2015 + (serial / 90)}/{serial:0000}",
        },
        format =>
        {
            var study = new Town(800, seed: 1).Where((person, serial) => person with { SharedNumber = format(serial) }).List();

            Assert.Equal(1, study.Score(study.Link(NumberAndSex, Enum.Parse<LinkageMethod>(method))).F1);
        });

    [Theory]
    [InlineData("Probabilistic")]
    [InlineData("Rules")]
    public void Random_numbers_one_digit_apart_are_a_slip(string method)
    {
        var town = new Town(800, seed: 2);
        var study = town.List(record => town.Chance(0.1) ? record with { SharedNumber = record.SharedNumber![..^1] + "7" } : record);

        Assert.InRange(study.Score(study.Link(NumberAndSex, Enum.Parse<LinkageMethod>(method))).F1, 0.99, 1);
    }

    [Theory]
    [InlineData("Probabilistic", 0)]
    [InlineData("Probabilistic", 1)]
    [InlineData("Rules", 0)]
    [InlineData("Rules", 1)]
    public void Relatives_with_one_number_or_consecutive_ones_stay_apart(string method, int step)
    {
        var study = new Town(800, seed: 3)
            .WithRelatives(0.25, (person, relative) =>
                person with { SharedNumber = $"{long.Parse(relative.SharedNumber!, CultureInfo.InvariantCulture) + step}" })
            .List();

        Assert.InRange(study.Score(study.Link(Scheme("number"), Enum.Parse<LinkageMethod>(method))).F1, 0.99, 1);
    }

    [Fact]
    public void One_number_with_another_birth_date_is_one_person_where_no_list_shows_families()
    {
        var town = new Town(1000, seed: 8);
        var study = town.List(both: record => town.Chance(0.06) ? record with { DateOfBirth = town.Anyone.DateOfBirth } : record);

        Assert.InRange(study.Score(study.Link(Scheme("number"))).F1, 0.99, 1);
    }

    [Theory]
    [InlineData(0.0, false)]
    [InlineData(0.25, true)]
    public void Numbers_that_families_share_are_weak_identifiers_by_themselves(double share, bool isWeak)
    {
        var study = new Town(1000, seed: 9)
            .WithRelatives(share, (person, relative) => person with { SharedNumber = relative.SharedNumber });

        var warnings = LinkageSummary.FromResult(study.List().Link(NumberAndSex)).Warnings();

        Assert.Equal(isWeak, warnings.Any(warning => warning is LinkageWarning.WeakIdentifiers));
    }

    [Fact]
    public void Constructed_codes_are_expected_to_coincide_about_as_often_as_they_do()
    {
        var town = new Town(3000, seed: 4)
            .Where((person, _) => person with { SharedNumber = $"{person.Forename![..2]}{person.Surname![..2]}{person.DateOfBirth:yy}" });
        var study = town.List();
        var lookAlikes = study.Truth.SelectMany(people => people).Distinct()
            .CountBy(person => (town.People[person].SharedNumber, town.People[person].Sex))
            .Sum(code => code.Value * (code.Value - 1) / 2);

        var summary = LinkageSummary.FromResult(study.Link(NumberAndSex));

        Assert.InRange(summary.LookAlikePairs, lookAlikes / 2.0, lookAlikes * 2.0);
        Assert.Equal(1, (double)summary.Overlapping / study.Overlapping, 0.05);
    }

    [Theory]
    [InlineData("0712 345 678", "+254712345678")]
    [InlineData("0712345678", "00254 712 345678")]
    [InlineData("712345678", "254712345678")]
    [InlineData("07700 900123", "+44 (0)7700 900123")]
    [InlineData("(202) 555-0143", "+1 202 555 0143")]
    [InlineData("000417", "417")]
    [InlineData("TB-00417", "tb/417")]
    [InlineData("NHS 9434765919", "943 476 5919")]
    public void A_number_is_the_same_however_it_is_written(string one, string other) =>
        Assert.Single(SharedNumbers.Standardise([one, other]).Values.Distinct());

    [Fact]
    public void A_prefix_that_tells_two_series_apart_is_kept()
    {
        string[] numbers =
            [.. Enumerable.Range(1, 500).SelectMany(serial => new[] { $"{serial}", $"K{serial}", $"{10_000_000 + serial}" })];

        Assert.Equal(numbers.Length, SharedNumbers.Standardise(numbers).Values.Distinct().Count());
    }

    [Theory]
    [InlineData("1111111")]
    [InlineData("1234567890")]
    [InlineData("0700000000")]
    [InlineData("99")]
    [InlineData("pending")]
    [InlineData("583920417")]
    public void Records_with_only_a_filler_are_set_aside(string filler)
    {
        var town = new Town(600, seed: 5);
        var study = town.List(both: record => town.Chance(0.06) ? record with { SharedNumber = filler } : record);
        var fillers = study.Lists.Sum(list => list.Records.Count(record => record.SharedNumber == filler));

        Assert.Equal(fillers, LinkageSummary.FromResult(study.Link(NumberAndSex, LinkageMethod.Exact)).Unusable);
    }

    [Fact]
    public void A_client_with_hundreds_of_contacts_is_not_a_filler()
    {
        var town = new Town(600, seed: 6);
        var client = town.Anyone;
        var contacts = Enumerable.Range(0, 300)
            .Select(_ => town.Chance(0.1) ? client with { DateOfBirth = town.Anyone.DateOfBirth } : client);
        NamedList list = new("A", [.. town.People, .. contacts]);

        var result = Linker.Link(new LinkageRequest([list], Scheme("number"), LinkageMethod.Probabilistic));

        Assert.Equal(0, LinkageSummary.FromResult(result).Unusable);
    }

    [Theory]
    [InlineData("Probabilistic")]
    [InlineData("Rules")]
    public void Names_find_the_people_whose_number_is_missing(string method)
    {
        var town = new Town(800, seed: 7);
        var study = town.List(both: record => record with { SharedNumber = town.Chance(0.3) ? null : record.SharedNumber });
        var inferred = SchemeOfFiles.Infer([.. study.Lists.Select(list => list.Records)]);

        Assert.All(
            [IdentifierPreset.NamesAndNumber.Scheme, inferred],
            scheme => Assert.Equal(1, study.Score(study.Link(scheme, Enum.Parse<LinkageMethod>(method))).F1));
    }
}
