using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Linkage.Quality;
using Crc.Analysis.Simulation;
using static Crc.Analysis.Tests.Linkage.Linking;

namespace Crc.Analysis.Tests.Linkage;

public sealed class LinkagePropertyTests
{
    public static TheoryData<string, string> Cases { get; } = new(
        from preset in IdentifierPreset.All
        from method in Enum.GetNames<LinkageMethod>()
        select (preset.Key, method));

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_order_of_rows_and_files_changes_nothing(string preset, string method) => ForSeeds(seed =>
    {
        var random = new Random(seed);
        var request = Request(preset, method, seed);
        T[] Shuffled<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => random.Next())];
        var shuffled = request with { Lists = Shuffled(request.Lists.Select(list => list with { Records = Shuffled(list.Records) })) };

        var result = Linker.Link(request);
        var other = Linker.Link(shuffled);

        Assert.Equal(People(result), People(other));
        Assert.Equal(result.Links, other.Links);
    });

    [Theory]
    [MemberData(nameof(Cases))]
    public void Rulings_hold_however_they_contradict_the_evidence(string preset, string method) => ForSeeds(seed =>
    {
        var request = Request(preset, method, seed);
        var rulings = ConsistentRulings(Linker.Link(request), new Random(seed));

        var result = Linker.Link(request with { Rulings = rulings });

        Assert.Contains(rulings, ruling => ruling.SamePerson);
        Assert.Contains(rulings, ruling => !ruling.SamePerson);
        Assert.All(rulings, ruling => Assert.Equal(ruling.SamePerson, result.PersonAt(ruling.First) == result.PersonAt(ruling.Second)));
        var summary = LinkageSummary.FromResult(result);
        Assert.Equal(summary.Records - summary.Unusable - summary.People, summary.TotalLinks);
    });

    [Fact]
    public void Different_people_holds_against_a_chain_of_other_rulings_and_in_every_draw()
    {
        RecordPosition first = new(0, 0), middle = new(1, 0), last = new(2, 0);
        NamedList[] lists = [.. "ABC".Select(name => new NamedList($"{name}", [Record("M,K,1984-03-19,F")]))];
        var request = new LinkageRequest(lists, Initials, LinkageMethod.Probabilistic) { Rulings = [new(first, last, false)] };

        var chained = Linker.Link(request with { Rulings = [new(first, middle, true), new(middle, last, true), .. request.Rulings] });
        var linked = LinkedPeople.FromResult(Linker.Link(request), AgesIn2025);

        Assert.NotEqual(chained.PersonAt(first), chained.PersonAt(last));
        Assert.All(Enumerable.Range(0, 200), seed => Assert.DoesNotContain(
            linked.Draws.Draw(linked.Histories, new Random(seed)).People,
            person => person.Contacts.Count(contact => contact.Agency != middle.List) > 1));
    }

    private static void ForSeeds(Action<int> property) => Assert.All(Enumerable.Range(1, 4), property);

    private static LinkageRequest Request(string preset, string method, int seed)
    {
        var design = new StudyDesign(200, Scheme(preset)) { Coverage = [0.5, 0.4, 0.6], Slips = 0.3, Repeats = 0.2, Twins = 0.1 };
        return new LinkageRequest(SimulatedStudy.Generate(design, seed).Lists, design.Scheme, Enum.Parse<LinkageMethod>(method));
    }

    private static Dictionary<(string List, string Ref), int> People(LinkageResult result) => result.Request.Lists.Positions()
        .ToDictionary(position => (result.Request.Lists[position.List].Name, result.Request[position].Ref), result.PersonAt);

    /// <summary>Rulings, on linked pairs and on random ones, by a reviewer who believes that there are just three people.</summary>
    private static Ruling[] ConsistentRulings(LinkageResult result, Random random)
    {
        var belief = Enumerable.Range(0, result.Records.Count).Select(_ => random.Next(3)).ToArray();
        var pairs = result.Links.Select(link => (link.First, link.Second)).OrderBy(_ => random.Next()).Take(40)
            .Concat(Enumerable.Range(0, 40).Select(_ => (First: random.Next(belief.Length), Second: random.Next(belief.Length))));
        return
        [
            .. pairs.Select(pair => new Ruling(
                result.PositionOf(pair.First), result.PositionOf(pair.Second), belief[pair.First] == belief[pair.Second])),
        ];
    }
}
