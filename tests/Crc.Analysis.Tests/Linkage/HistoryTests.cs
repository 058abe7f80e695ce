using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Tables;
using static Crc.Analysis.Tests.Linkage.Linking;

namespace Crc.Analysis.Tests.Linkage;

public sealed class HistoryTests
{
    private static readonly PersonRecord Marta = Record("Marta,Keller,1984-01-02,F,4410");

    [Fact]
    public void A_person_keeps_every_contact_by_month_and_takes_from_each_record_what_it_knows()
    {
        var drug = new Dictionary<string, string> { ["Drug"] = "Heroin" };

        var linked = People(
            Marta with { EventDate = new(2025, 3, 14), RecordType = "treatment", Categories = drug },
            Marta with { Area = "North" });

        var person = Assert.Single(linked.Histories.People);
        Assert.Equal([new Contact(0, new DateOnly(2025, 3, 1), "treatment"), new Contact(1, null, null)], person.Contacts);
        Assert.Equal((Sex.Female, 40, "North", "Heroin"), (person.Sex, person.Age, person.Area, person.Categories["Drug"]));
        Assert.Empty(linked.Conflicts);
    }

    [Fact]
    public void Conflicts_go_to_the_majority_then_the_latest_contact_then_the_first_list()
    {
        var majority = People(Marta with { Sex = Sex.Male }, Marta, Marta);
        var latest = People(
            Marta with { Area = "North", EventDate = new(2025, 2, 1) }, Marta with { Area = "South", EventDate = new(2025, 6, 1) });
        var first = People(Marta with { DateOfBirth = new(1989, 1, 2) }, Marta);

        Assert.Equal(
            (Sex.Female, OneConflict(Field.Sex, Settlement.Majority)),
            (majority.Histories.People.Single().Sex, majority.Conflicts.Single()));
        Assert.Equal(
            ("South", OneConflict(Field.Area, Settlement.LatestContact)),
            (latest.Histories.People.Single().Area, latest.Conflicts.Single()));
        Assert.Equal(
            (35, OneConflict(Field.Age, Settlement.FirstListByName)), (first.Histories.People.Single().Age, first.Conflicts.Single()));
    }

    [Fact]
    public void A_conflict_on_a_category_carries_the_name_that_the_study_gave_it()
    {
        PersonRecord Using(string drug) => Marta with { Categories = new Dictionary<string, string> { ["Drug"] = drug } };

        var linked = People(Using("Heroin"), Using("Cocaine"), Using("Cocaine"));

        Assert.Equal([new Conflict(new DisputedVariable.Category("Drug"), Settlement.Majority, 1)], linked.Conflicts);
    }

    [Fact]
    public void The_order_of_the_histories_says_nothing_of_the_names()
    {
        int?[] Ages(string older, string younger)
        {
            NamedList list = new("A", [Record($"Ida,{older},1950-02-03,F"), Record($"Eva,{younger},1990-07-21,F")]);
            var result = Linker.Link(new LinkageRequest([list], Names, LinkageMethod.Exact));
            return [.. LinkedPeople.FromResult(result, AgesIn2025).Histories.People.Select(person => person.Age)];
        }

        Assert.Equal(Ages("Abel", "Zorn"), Ages("Zorn", "Abel"));
    }

    private static Conflict OneConflict(Field field, Settlement settlement) => new(new DisputedVariable.Standard(field), settlement, 1);

    private static LinkedPeople People(params PersonRecord[] records) =>
        LinkedPeople.FromResult(Link(LinkageMethod.Rules, records), AgesIn2025);
}
