using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Linkage.Quality;
using Crc.Analysis.Simulation;
using Crc.Tests.Support;
using static Crc.Analysis.Tests.Linkage.Linking;

namespace Crc.Analysis.Tests.Linkage;

public sealed class ProbabilisticTests
{
    private const string Marta = "Marta,Keller,1984-03-19,F,4410";
    private const string HerTwin = "Sofia,Keller,1984-03-19,F,4410";

    [Theory]
    [InlineData("initials", 0.94)]
    [InlineData("soundex", 0.96)]
    [InlineData("voghera", 0.98)]
    [InlineData("names", 0.99)]
    [InlineData("number", 0.99)]
    [InlineData("names-number", 0.99)]
    public void Every_scheme_finds_the_true_pairs_and_more_of_them_than_exact_matching(string preset, double minF1)
    {
        var study = SimulatedStudy.Generate(new StudyDesign(4000, Scheme(preset)), seed: 1);

        var score = study.Score(study.Link(Scheme(preset)));

        Assert.InRange(score.F1, minF1, 1);
        Assert.InRange(score.Recall - study.Score(study.Link(Scheme(preset), LinkageMethod.Exact)).Recall, 0.08, 1);
    }

    [Theory]
    [InlineData(HerTwin, 2)]
    [InlineData("Jonas,Keller,1984-03-19,M,4410", 2)]
    [InlineData("Edith,Keller,1958-12-02,F,4410", 2)]
    [InlineData("Marta,Keller,1984-03-18,F,4410", 1)]
    [InlineData("Martha,Keller,1984-03-19,F,7023", 1)]
    public void Tiny_lists_lean_on_priors_and_say_so(string other, int people)
    {
        var summary = LinkageSummary.FromResult(Link(LinkageMethod.Probabilistic, Record(Marta), Record(other)));

        Assert.Equal(people, summary.People);
        Assert.Contains(new LinkageWarning.FewMatches(), summary.Warnings());
    }

    [Fact]
    public void A_record_without_a_forename_does_not_chain_twins()
    {
        var result = LinkAmongOthers(Names, Marta, ",Keller,1984-03-19,F,4410", HerTwin);

        Assert.NotEqual(result.PersonAt(new(0, 0)), result.PersonAt(new(2, 0)));
        Assert.Contains(result.PersonAt(new(1, 0)), new[] { result.PersonAt(new(0, 0)), result.PersonAt(new(2, 0)) });
    }

    [Fact]
    public void The_first_of_January_is_weaker_evidence_than_another_day()
    {
        double Weight(string born)
        {
            var result = LinkAmongOthers(Initials, $"M,K,{born},F", $"M,K,{born},F");
            var record = Enumerable.Range(0, result.Records.Count)
                .Single(number => result.PositionOf(number) == new RecordPosition(0, 0));
            return -Math.Log2(result.Model.U.LookAlikeProbability(record));
        }

        Assert.InRange(Weight("1984-03-19") - Weight("1984-01-01"), 1.5, 5);
    }

    [Fact]
    public void Probabilities_are_calibrated()
    {
        var links = Enumerable.Range(1, 6).SelectMany(seed =>
        {
            var study = SimulatedStudy.Generate(new StudyDesign(6000, Initials) { Slips = 0.2 }, seed);
            var result = study.Link(Initials);
            return result.Links.Select(link => (link.Probability, IsTrue: study.IsTrue(result, link.First, link.Second)));
        });

        var fifths = links.Where(link => link.Probability is > 0.02 and < 0.98).GroupBy(link => (int)(link.Probability * 5)).ToArray();

        Assert.Equal(5, fifths.Count(fifth => fifth.Count() >= 200));
        Assert.All(
            fifths, fifth => Assert.Equal(fifth.Average(link => link.Probability), fifth.Average(link => link.IsTrue ? 1.0 : 0), 0.06));
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.15)]
    public void Draws_of_the_linkage_give_the_true_overlap_on_average(double slips)
    {
        var truth = 0.0;
        var drawn = 0.0;
        var random = new Random(1);
        foreach (var seed in Enumerable.Range(1, 8))
        {
            var study = SimulatedStudy.Generate(new StudyDesign(3000, Initials) { Slips = slips, Dependence = [new(0, 1, 2)] }, seed);
            var linked = LinkedPeople.FromResult(study.Link(Initials), AgesIn2025);
            truth += study.Overlapping;
            drawn += Enumerable.Range(0, 10).Average(_ => linked.Draws.Draw(linked.Histories, random).People
                .Count(person => person.Contacts.DistinctBy(contact => contact.Agency).Count() > 1));
        }

        Assert.Equal(1, drawn / truth, 0.02);
    }

    [Fact]
    public void Many_contacts_for_each_client_add_no_doubt_about_the_number_of_people()
    {
        var clients = SimulatedStudy.Generate(new StudyDesign(5000, Initials) { Coverage = [1], Repeats = 0 }, seed: 1).Lists[0].Records;
        double FalseLinks(int contacts)
        {
            NamedList list = new("A", [.. clients.SelectMany(client => Enumerable.Repeat(client, contacts))]);
            return LinkageSummary.FromResult(Linker.Link(new LinkageRequest([list], Initials, LinkageMethod.Probabilistic))).FalseLinks;
        }

        Assert.Equal(1, FalseLinks(contacts: 10) / FalseLinks(contacts: 2), 0.05);
    }

    [Theory]
    [InlineData("name")]
    [InlineData("birth date")]
    [InlineData("all but the postcode")]
    [InlineData("everything")]
    public void Records_that_all_share_something_give_links_in_proportion_to_their_number(string shared)
    {
        var strangers = SimulatedStudy.Generate(new StudyDesign(20_000, Names) { Coverage = [1], Repeats = 0 }, seed: 1).Lists[0].Records;
        var marta = Record(Marta);
        var records = strangers.Select(record => shared switch
        {
            "name" => record with { Forename = marta.Forename, Surname = marta.Surname },
            "birth date" => record with { DateOfBirth = marta.DateOfBirth },
            "all but the postcode" => marta with { Postcode = record.Ref },
            _ => marta,
        });

        var result = Linker.Link(new LinkageRequest([new("A", [.. records])], Names, LinkageMethod.Probabilistic));

        Assert.InRange(result.Links.Count, 0, 50 * strangers.Count);
        Assert.InRange(result.ListsOfPerson.Count, shared == "everything" ? 1 : 19_000, shared == "everything" ? 1 : 20_000);
    }

    [Fact]
    public void Empty_lists_link_to_nobody()
    {
        var result = Linker.Link(new LinkageRequest([new("A", []), new("B", [Record(",,,M")])], Names, LinkageMethod.Probabilistic));

        Assert.Equal((0, 1), (LinkageSummary.FromResult(result).People, LinkageSummary.FromResult(result).Unusable));
        Assert.Empty(LinkedPeople.FromResult(result, AgesIn2025).Histories.People);
        Assert.Null(ReviewQueue.FromResult(result).AllJoined.Estimate());
    }

    [Fact]
    public void A_linkage_stops_when_it_is_cancelled_midway()
    {
        using var cancellation = new CancellationTokenSource();
        var done = 0.0;
        void Report(double share)
        {
            if ((done = share) >= 0.3)
            {
                cancellation.Cancel();
            }
        }

        var lists = SimulatedStudy.Generate(new StudyDesign(500, Names), seed: 1).Lists;
        var request = new LinkageRequest(lists, Names, LinkageMethod.Probabilistic);

        Assert.ThrowsAny<OperationCanceledException>(() => Linker.Link(request, Report, cancellation.Token));
        Assert.InRange(done, 0.3, 0.7);
    }

    /// <summary>Puts each record first on a list of a simulated study.</summary>
    private static LinkageResult LinkAmongOthers(IdentifierScheme scheme, params string[] records)
    {
        var lists = SimulatedStudy.Generate(new StudyDesign(3000, scheme) { Slips = 0.2 }, seed: 2).Lists.Zip(
            records, (list, record) => list with { Records = [Record(record), .. list.Records] });
        return Linker.Link(new LinkageRequest([.. lists], scheme, LinkageMethod.Probabilistic));
    }
}
