using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Comparing;
using Crc.Analysis.Linkage.Quality;
using Crc.Analysis.Simulation;
using Crc.Tests.Support;
using static Crc.Analysis.Tests.Linkage.Linking;

namespace Crc.Analysis.Tests.Linkage;

/// <summary>What only a large linkage does: it shares its work between the cores, pools like pairs, and thins faint links.</summary>
public sealed class LargeLinkageTests
{
    private static readonly SimulatedStudy Study = SimulatedStudy.Generate(new StudyDesign(30_000, Initials), seed: 1);
    private static readonly LinkageRequest Request = new(Study.Lists, Initials, LinkageMethod.Probabilistic);
    private static readonly LinkageResult Pooled = Linker.Link(Request with { PoolsPairs = true });

    [Fact]
    public void Pooling_and_thinning_keep_the_accuracy_and_the_expected_errors_with_far_fewer_links()
    {
        var separate = Linker.Link(Request with { PoolsPairs = false });

        var expected = LinkageSummary.FromResult(separate);
        var summary = LinkageSummary.FromResult(Pooled);
        Assert.Equal(Study.Score(separate).F1, Study.Score(Pooled).F1, tolerance: 0.002);
        Assert.Equal(expected.MissedLinks, summary.MissedLinks, tolerance: 0.02 * expected.MissedLinks);
        Assert.Equal(expected.FalseLinks, summary.FalseLinks, tolerance: 0.02 * expected.FalseLinks);
        Assert.InRange(Pooled.Links.Count, summary.TotalLinks, separate.Links.Count / 2);
    }

    [Fact]
    public void The_links_do_not_depend_on_the_order_of_the_records_or_of_the_threads()
    {
        NamedList[] reversed = [.. Study.Lists.Reverse().Select(list => list with { Records = [.. list.Records.Reverse()] })];

        Assert.Equal(Pooled.Links, Linker.Link(Request with { Lists = reversed, PoolsPairs = true }).Links);
    }

    [Fact]
    public void Two_people_who_were_left_apart_have_one_link_at_most()
    {
        var people = Pooled.Links.Where(link => !link.Joined)
            .Select(link => (One: Pooled.PersonOfRecord[link.First], Other: Pooled.PersonOfRecord[link.Second]))
            .ToList();

        Assert.DoesNotContain(people, pair => pair.One == pair.Other);
        Assert.Equal(people.Count, people.DistinctBy(pair => (Math.Min(pair.One, pair.Other), Math.Max(pair.One, pair.Other))).Count());
    }

    [Fact]
    public void Sketches_never_rule_out_texts_that_are_a_slip_or_two_apart()
    {
        static Sketch Draw(string text, int kind) => new(text, sound: kind, spelling: (ulong)kind, hasNicknames: false, hasWords: false);
        var random = new Random(1);
        string Invent() => new(random.GetItems<char>("ABQRZ019", random.Next(1, 11)));
        string Slip(string text) => random.Next(text.Length) is var at && random.Next(3) is var kind && kind == 0 && at > 0
            ? text[..(at - 1)] + text[at] + text[at - 1] + text[(at + 1)..]
            : text[..at] + Invent()[0] + text[(at + (kind % 2))..];

        foreach (var text in Enumerable.Range(0, 5000).Select(_ => Invent()))
        {
            Assert.True(Draw(text, 1).MayBeOneSlipFrom(Draw(Slip(text), 2)));
            Assert.True(Draw(text, 1).MayResembleName(Draw(Slip(Slip(text)), 2)));
            Assert.True(Draw(text, 1).MayResembleName(Draw(text + "CDEFGH", 2)));
        }

        Assert.False(Draw("12345", 1).MayBeOneSlipFrom(Draw("92349", 2)));
        Assert.False(Draw("KELLER", 1).MayResembleName(Draw("BRANDT", 2)));
    }

    [Theory]
    [InlineData(15, new[] { 3, 6, 9 })]
    [InlineData(13, new[] { 3, 6 })]
    [InlineData(8, new[] { 3 })]
    public void A_record_meets_the_later_ones_of_its_block_and_only_the_nearest_when_pairs_are_too_many(int maxPairs, int[] expected)
    {
        // Blocks of four, four and three records have 15 pairs. Of those, 13 are at most two apart and 8 are neighbours.
        var blocks = new Blocks(record => (ulong)((record % 3) + 1) << 32, records: 11, [.. Enumerable.Range(0, 11)], maxPairs);
        var partners = new List<int>();

        blocks.AddPartners(0, partners);

        Assert.Equal(expected, partners);
    }
}
