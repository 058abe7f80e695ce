using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Joining;
using Crc.Analysis.Linkage.Quality;
using static Crc.Analysis.Tests.Linkage.Linking;

namespace Crc.Analysis.Tests.Linkage;

public sealed class RulesTests
{
    private const string Stephen = "Stephen,Meyer,1979-11-03,M,4410";

    private static readonly PersonRecord Neighbour = Record("Ulla,Okafor,1950-05-25,F,9000");

    [Theory]
    [InlineData(" STÉPHEN ,me-yer,1979-11-03,M,44 10", "Exact")]
    [InlineData("Stephan,Meyer,1979-11-03,M,4410", "OneApart")]
    [InlineData("Stephen,Meyre,1979-11-03,M,4410", "OneApart")]
    [InlineData("Stephen,Meyer,1979-11-08,M,4410", "OneApart")]
    [InlineData("Stephen,Meyer,1997-11-03,M,4410", "OneApart")]
    [InlineData("Stephen,Meyer,1979-11-33,M,4410", "OneApart")]
    [InlineData("Stephen,Meyer,1979-11-03,F,4410", "OneApart")]
    [InlineData("Stephen,Meyer,1979-11-03,M,4419", "OneApart")]
    [InlineData("Stephen,Meyer,1979-03-11,M,4410", "DayAndMonthTransposed")]
    [InlineData("Meyer,Stephen,1979-11-03,M,4410", "NamesSwapped")]
    [InlineData("Stephen,Mair,1979-11-03,M,4410", "SameSound")]
    [InlineData("Steven,Meyer,1979-11-03,M,4410", "SameSound")]
    [InlineData("Stephen,Brandt,1979-11-03,M,4410,Meyer", "Alias")]
    [InlineData("Stephen,Meyer,1979-11-03,M,", "OptionalBlank")]
    public void One_slip_is_linked_under_its_rule_and_only_by_rules(string other, string rule)
    {
        Assert.Equal(new RuleCount(Enum.Parse<LinkRule>(rule), 1), Assert.Single(Summary(LinkageMethod.Rules, Stephen, other).Links));
        Assert.Equal(rule == "Exact" ? 1 : 0, Summary(LinkageMethod.Exact, Stephen, other).TotalLinks);
    }

    [Theory]
    [InlineData(Stephen, "Stephan,Meyer,1979-11-08,M,4410")]
    [InlineData(Stephen, "Meyer,Stephen,1979-11-08,M,4410")]
    [InlineData(Stephen, "Stephen,Meyer,1979-11-28,M,4410")]
    [InlineData(Stephen, "Gregor,Meyer,1979-11-03,M,4410")]
    [InlineData("John,Meyer,1979-11-03,M,4410", "Jaime,Meyer,1979-11-03,M,4410")]
    [InlineData("S,Meyer,1979-11-03,M,4410", "G,Meyer,1979-11-03,M,4410")]
    [InlineData("Stephen,Meyer,,M,4410", "Stephen,Meyer,,M,4410")]
    public void Two_slips_twins_and_blanks_are_not_linked(string one, string other) =>
        Assert.Empty(Summary(LinkageMethod.Rules, one, other).Links);

    [Fact]
    public void A_list_without_an_optional_column_still_links_exactly()
    {
        var result = Link(LinkageMethod.Exact, Record(Stephen), Record("Stephen,Meyer,1979-11-03"));

        Assert.Single(result.ListsOfPerson);
    }

    [Fact]
    public void A_record_one_slip_from_each_of_two_people_does_not_chain_them()
    {
        var result = Link(
            LinkageMethod.Rules, Record(Stephen), Record("Stephen,Meyer,1979-11-08,M,4410"), Record("Stephen,Meyer,1979-11-28,M,4410"));

        Assert.NotEqual(result.PersonAt(new(0, 0)), result.PersonAt(new(2, 0)));
        Assert.Equal(2, result.ListsOfPerson.Count);
    }

    [Fact]
    public void Repeats_are_one_person_and_thin_records_are_set_aside()
    {
        NamedList clinic = new("Clinic", [Record(Stephen), Record(",,,M,4410"), Record(Stephen), Neighbour, Record(Stephen)]);
        NamedList police = new("Police", [Record(",,,M,4410"), Record(Stephen)]);

        var summary = LinkageSummary.FromResult(Linker.Link(new LinkageRequest([clinic, police], Names, LinkageMethod.Rules)));

        Assert.Equal([new ListFlow("Clinic", 5, 1, 2, 2), new ListFlow("Police", 2, 1, 0, 1)], summary.Lists);
        Assert.Equal((2, 1, 3), (summary.People, summary.Overlapping, summary.TotalLinks));
    }

    private static LinkageSummary Summary(LinkageMethod method, string one, string other) => LinkageSummary.FromResult(Linker.Link(
        new LinkageRequest([new("A", [Record(one)]), new("B", [Record(other), Neighbour])], Names, method)));
}
