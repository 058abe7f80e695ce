using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Joining;
using Crc.Analysis.Linkage.Quality;
using Crc.Analysis.Simulation;
using Crc.Tests.Support;
using static Crc.Analysis.Tests.Linkage.Linking;

namespace Crc.Analysis.Tests.Linkage;

public sealed class VaryingNameTests
{
    private const string Rest = ",1979-11-03,F,4410";

    [Theory]
    [InlineData("Margaret,Okafor", "Frau Dr. Margaret,Okafor Jr.", "Exact")]
    [InlineData("Margaret,Okafor", "Peggy,Okafor", "NameVariant")]
    [InlineData("Guadalupe,Ortiz", "Lupita,Ortiz", "NameVariant")]
    [InlineData("Екатерина,Орлова", "Katya,Orlova", "NameVariant")]
    [InlineData("Nadia,Shevchuk", "Nadia,Schewtschuk", "NameVariant")]
    [InlineData("Ruth Wanjiru,Okafor", "Wanjiru,Okafor", "PartOfName")]
    [InlineData("Ruth Wanjiru,Okafor", "Ruth W.,Okafor", "PartOfName")]
    [InlineData("Ana,Ortiz Vega", "Ana,Ortiz", "PartOfName")]
    [InlineData("Anke,van der Meer", "Anke,Meer", "PartOfName")]
    [InlineData("Thị Lan,Phạm", "Phạm Thị,Lan", "NamesSwapped")]
    [InlineData("Ana Ortiz,Vega", "Ana,Ortiz Vega", "NamesSwapped")]
    [InlineData("小红,李", ",李小红", "NamesSwapped")]
    [InlineData("Suparmi,", ",Suparmi", "SingleName")]
    [InlineData("FNU,Suparmi", "Suparmi,Suparmi", "SingleName")]
    public void One_name_written_two_ways_is_one_person(string one, string other, string rule)
    {
        var byRules = Link(LinkageMethod.Rules, Record(one + Rest), Record(other + Rest));

        Assert.Equal(Enum.Parse<LinkRule>(rule), Assert.Single(byRules.Links).Rule);
        Assert.Single(Link(LinkageMethod.Probabilistic, Record(one + Rest), Record(other + Rest)).ListsOfPerson);
    }

    [Theory]
    [InlineData("María José,Ortiz" + Rest, "María Teresa,Ortiz" + Rest)]
    [InlineData("Thị Lan,Phạm" + Rest, "Thị Hương,Phạm" + Rest)]
    [InlineData("Mrs Olive,Okafor" + Rest, "Mrs Ruth,Okafor" + Rest)]
    [InlineData("Daniela,Ortiz" + Rest, "Daniel,Ortiz,1979-11-03,M,4410")]
    public void Twins_whose_names_have_something_in_common_stay_apart(string one, string other) => Assert.All(
        Enum.GetValues<LinkageMethod>(), method => Assert.Equal(2, Link(method, Record(one), Record(other)).ListsOfPerson.Count));

    [Fact]
    public void More_other_forenames_than_twins_can_explain_are_nicknames()
    {
        var town = new Town(1200, seed: 1);
        var study = town.List(record => town.Chance(0.25) ? record with { Forename = town.Anyone.Forename } : record);

        Assert.InRange(study.Score(study.Link(Names)).F1, 0.98, 1);
    }

    [Theory]
    [InlineData(0.015)]
    [InlineData(0.06)]
    public void Twins_of_one_sex_stay_apart_even_when_they_are_many(double share) => Assert.All(Enumerable.Range(1, 5), seed =>
    {
        var study = new Town(1200, seed)
            .WithRelatives(share, (person, twin) => twin with { Forename = person.Forename })
            .List();

        Assert.InRange(study.Score(study.Link(Names)).Precision, 0.99, 1);
    });

    [Fact]
    public void Many_records_of_each_person_with_names_swapped_or_replaced_are_gathered()
    {
        var town = new Town(1000, seed: 2);
        PersonRecord Spoil(PersonRecord record) =>
            town.Chance(0.15) ? record with { Forename = town.Anyone.Forename }
            : town.Chance(0.1) ? record with { Surname = town.Anyone.Surname }
            : town.Chance(0.1) ? record with { Forename = record.Surname, Surname = record.Forename }
            : record with { Forename = town.Chance(0.3) ? record.Forename!.Remove(2, 1) : record.Forename };
        int[] truth = [.. Enumerable.Range(0, town.People.Length).SelectMany(person => Enumerable.Repeat(person, 1 + (person % 5)))];
        var study = new SimulatedStudy([new("A", [.. truth.Select(person => Spoil(town.People[person]))])], [truth]);

        Assert.InRange(study.Score(study.Link(Names)).F1, 0.985, 1);
    }

    [Fact]
    public void A_very_common_name_is_weak_evidence_but_not_a_placeholder()
    {
        var town = new Town(3000, seed: 3);
        var study = town.Where((person, _) => town.Chance(0.15) ? person with { Forename = "Amir", Surname = "Ali" } : person).List();

        var result = study.Link(new IdentifierScheme([Field.Forename, Field.Surname, Field.DateOfBirth], [], NameForm.Full));

        Assert.Equal(0, LinkageSummary.FromResult(result).Unusable);
        Assert.InRange(study.Score(result).F1, 0.98, 1);
    }

    [Theory]
    [InlineData("Jane", "Doe")]
    [InlineData("UNK", "UNK")]
    [InlineData(null, "Male")]
    [InlineData("Unidentified", "Female")]
    [InlineData("Mtu", "Fulani")]
    public void Records_with_a_placeholder_for_a_name_are_set_aside(string? forename, string surname)
    {
        var town = new Town(800, seed: 4);
        var study = town.List(both: record => town.Chance(0.05)
            ? record with { Forename = forename, Surname = surname, DateOfBirth = new(record.DateOfBirth!.Value.Year / 5 * 5, 1, 1) }
            : record);

        var result = study.Link(new IdentifierScheme([Field.Forename, Field.Surname, Field.DateOfBirth, Field.Sex], [], NameForm.Full));

        var placeholders = study.Lists.Sum(list => list.Records.Count(record => record.Surname == surname));
        Assert.Equal(placeholders, LinkageSummary.FromResult(result).Unusable);
    }
}
