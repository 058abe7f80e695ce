using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Quality;
using Crc.Analysis.Tables;
using static Crc.Analysis.Tests.Linkage.Linking;
using static Crc.Analysis.Tests.Linkage.SpoiltLists;

namespace Crc.Analysis.Tests.Linkage;

public sealed class LinkageCautionTests
{
    [Theory]
    [InlineData("names")]
    [InlineData("initials")]
    [InlineData("soundex")]
    [InlineData("voghera")]
    public void Clean_lists_raise_nothing_however_careless_the_clerks(string scheme)
    {
        foreach (var seed in Enumerable.Range(1, 8))
        {
            var request = Simulate(scheme, [0.8, 0.5, 0.1], people: 25 * seed * seed, seed, slips: 0.15 * (seed % 4));

            var summary = CheckedLinkage.Link(request, []).Summary;

            Assert.Empty(summary.Conversions);
            Assert.Empty(summary.Cautions);
        }
    }

    [Theory]
    [InlineData("names")]
    [InlineData("initials")]
    public void Namesakes_on_lists_of_strangers_are_no_sign_against_a_field(string scheme) =>
        Assert.All(Check(SimulateStrangers(scheme, people: 4000)), caution => Assert.IsType<LinkageCaution.NobodyInCommon>(caution));

    [Theory]
    [InlineData(2, "A,B")]
    [InlineData(3, "B")]
    public void A_number_that_is_the_only_identifier_and_never_agrees_isolates_its_list(int lists, string isolated)
    {
        var people = Enumerable.Range(1, 600).ToArray();
        PersonRecord Numbered(int person, int list) =>
            new() { Row = person, Ref = $"{list}-{person}", SharedNumber = $"{person * (list == 1 ? 6_700_417L : 7_919_117L)}" };
        var named = Enumerable.Range(0, lists).Select(list => new NamedList(
            $"{(char)('A' + list)}", [.. people.Where(person => person % (list + 2) == 1).Select(person => Numbered(person, list))]));

        var cautions = Check(new([.. named], new([Field.SharedNumber], [Field.SharedNumber], NameForm.Initials), LinkageMethod.Exact));

        Assert.Equal(isolated.Split(','), Assert.IsType<LinkageCaution.NobodyInCommon>(Assert.Single(cautions)).Lists);
    }

    [Theory]
    [InlineData(1.0, false)]
    [InlineData(0.98, true)]
    [InlineData(0.4, false)]
    public void A_copy_a_renumbered_export_and_an_extract_are_nearly_identical_to_their_source(double share, bool isRenumbered)
    {
        var request = Simulate("names", [0.5, 0.4]);
        var source = request.Lists[1].Records;
        var copy = source.Take((int)(share * source.Count))
            .Select(record => isRenumbered ? record with { Ref = $"x{record.Row}" } : record);

        var caution = Assert.Single(Check(request with { Lists = [.. request.Lists, new("Copy", [.. copy])] }));

        Assert.Equal(new LinkageCaution.NearlyIdenticalLists("B", "Copy", 1), caution);
        Assert.True(caution.BlocksPublishing());
        Assert.True(caution.IsAvoidedBy(new ListPlan([], ["Copy"])) && caution.IsAvoidedBy(new ListPlan([new("Both", ["B", "Copy"])], [])));
        Assert.False(caution.IsAvoidedBy(new ListPlan([], ["A"])) || caution.IsAvoidedBy(new ListPlan([new("Both", ["A", "Copy"])], [])));
    }

    [Fact]
    public void A_short_list_within_a_complete_register_is_no_copy() => Assert.Empty(Check(Simulate("names", [0.999, 0.2], slips: 0)));

    [Theory]
    [InlineData("DateOfBirth")]
    [InlineData("Surname")]
    [InlineData("Postcode")]
    public void A_field_from_the_wrong_column_never_agrees(string name)
    {
        var field = Enum.Parse<Field>(name);
        var request = Simulate("names", [0.5, 0.4, 0.4]);
        var records = request.Lists[1].Records;
        PersonRecord Misread(PersonRecord record, PersonRecord other) => field switch
        {
            Field.DateOfBirth => record with { DateOfBirth = record.EventDate },
            Field.Surname => record with { Surname = other.Surname },
            _ => record with { Postcode = other.Postcode },
        };

        var cautions = Check(Spoil(request, 1, record => Misread(record, records[record.Row % records.Count])));

        var caution = Assert.IsType<LinkageCaution.FieldNeverAgrees>(Assert.Single(cautions));
        Assert.Equal((field, "B"), (caution.Field, caution.List));
        Assert.Equal(["A", "C"], caution.Others.Order());
    }

    [Fact]
    public void Strangers_who_were_joined_are_one_implausible_person()
    {
        var request = Simulate("names", [0.5, 0.4], slips: 0);
        Ruling[] joins = [.. Enumerable.Range(1, 9).Select(index => new Ruling(new(0, 0), new(0, index), SamePerson: true))];

        var caution = Assert.IsType<LinkageCaution.LargePerson>(Assert.Single(Check(request with { Rulings = joins })));

        Assert.Equal(1, caution.People);
        Assert.InRange(caution.Records, 10, 20);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Forty_identical_records_are_implausible_unless_the_agency_calls_them_one_client(bool isOneClient)
    {
        var request = Simulate("names", [0.5, 0.4]);
        var visits = Enumerable.Range(1000, 40)
            .Select(row => Record("Imre,Vadasz,1971-03-22,M") with { Ref = isOneClient ? "v" : $"v{row}" });
        var first = request.Lists[0] with { Records = [.. request.Lists[0].Records, .. visits] };

        var cautions = Check(request with { Lists = [first, request.Lists[1]] });

        Assert.Equal(isOneClient ? [] : [40], cautions.Select(caution => Assert.IsType<LinkageCaution.LargePerson>(caution).Records));
    }

    [Fact]
    public void A_list_of_visits_may_have_frequent_attenders()
    {
        var request = Simulate("names", [0.5, 0.4]);
        var visits = request.Lists[0].Records.SelectMany((record, rank) => Enumerable.Repeat(record, 1 + (200 / (rank + 1))));
        var first = request.Lists[0] with { Records = [.. visits.Select((record, row) => record with { Ref = $"{row}" })] };

        Assert.Empty(Check(request with { Lists = [first, request.Lists[1]] }));
    }

    [Fact]
    public void A_list_with_nothing_to_match_on_is_a_caution()
    {
        var request = Spoil(Simulate("names", [0.5, 0.4, 0.4]), 2, record => new() { Row = record.Row, Ref = record.Ref });

        Assert.Equal([new LinkageCaution.NothingToMatchOn("C")], Check(request));
    }

    private static IReadOnlyList<LinkageCaution> Check(LinkageRequest request) => CheckedLinkage.Link(request, []).Summary.Cautions;
}
