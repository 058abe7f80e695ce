using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Quality;
using Crc.Analysis.Simulation;
using Crc.Tests.Support;
using static Crc.Analysis.Tests.Linkage.Linking;

namespace Crc.Analysis.Tests.Linkage;

public sealed class QualityTests
{
    [Theory]
    [InlineData("Probabilistic")]
    [InlineData("Exact")]
    public void Estimated_false_and_missed_links_are_close_to_the_true_numbers(string method)
    {
        var study = SimulatedStudy.Generate(new StudyDesign(30_000, Initials), seed: 3);
        var result = study.Link(Initials, Enum.Parse<LinkageMethod>(method));
        var found = study.Lists.Positions()
            .Select(position => (True: study.PersonAt(position), Found: result.PersonAt(position)))
            .ToHashSet();
        var summary = LinkageSummary.FromResult(result);

        // Each true person should be one piece of one found person: any other piece is a false link, or a missed one.
        Assert.Equal(1, summary.FalseLinks / (found.Count - found.DistinctBy(piece => piece.Found).Count()), 0.3);
        Assert.Equal(1, summary.MissedLinks / (found.Count - found.DistinctBy(piece => piece.True).Count()), 0.3);
    }

    [Theory]
    [InlineData(2000, false)]
    [InlineData(60_000, true)]
    public void Look_alike_pairs_are_as_many_as_strangers_who_agree_and_many_draw_a_warning(int people, bool warned)
    {
        var study = SimulatedStudy.Generate(new StudyDesign(people, Initials) { Slips = 0, Twins = 0 }, seed: 1);
        var strangers = study.Lists.Positions()
            .DistinctBy(study.PersonAt)
            .Select(position => study.Lists[position.List].Records[position.Index])
            .CountBy(record => (record.Forename, record.Surname, record.DateOfBirth, record.Sex))
            .Sum(alike => alike.Value * (alike.Value - 1) / 2);

        var summary = LinkageSummary.FromResult(study.Link(Initials));

        Assert.Equal(strangers, summary.LookAlikePairs, 3 * Math.Sqrt(strangers + 1));
        Assert.Equal(warned, summary.Warnings().Contains(new LinkageWarning.WeakIdentifiers(summary.LookAlikePairs, summary.TotalLinks)));
    }

    [Fact]
    public void The_queue_starts_with_what_is_likeliest_wrong_and_its_range_holds_the_estimate_from_the_true_people()
    {
        var study = SimulatedStudy.Generate(new StudyDesign(5000, Initials), seed: 1);
        var truth = new ListTotals(
            study.Truth.SelectMany(list => list).Distinct().Count(), [.. study.Truth.Select(list => list.Distinct().Count())]);

        var queue = ReviewQueue.FromResult(study.Link(Initials));

        Assert.InRange(truth.Estimate()!.Value, queue.AllJoined.Estimate()!.Value, queue.AllApart.Estimate()!.Value);
        Assert.Equal(0UL, queue.Pairs[0].Doubt.SharedLists);
        Assert.InRange(queue.Pairs[0].Doubt.Probability, 0.4, 0.6);
        Assert.All(
            queue.Pairs,
            pair => Assert.Equal([Field.Surname, Field.Forename, Field.DateOfBirth, Field.Sex], pair.Doubt.Evidence.Select(e => e.Field)));
    }

    [Fact]
    public void The_quick_estimate_is_Petersens_for_two_lists_and_exact_for_an_independent_table()
    {
        Assert.Equal(200.0 * 150 / 30, new ListTotals(320, [200, 150]).Estimate()!.Value, 1e-3);
        Assert.Equal(2e6 * 2e6, new ListTotals(3_999_999, [2_000_000, 2_000_000]).Estimate()!.Value, 4e10);
        Assert.Equal(1000, new ListTotals(1000 - (1000 * 5 * 8 * 9 / 1000), [500, 200, 100]).Estimate()!.Value, 1e-3);
        Assert.Equal(200, new ListTotals(200, [200, 150]).Estimate());
        Assert.Null(new ListTotals(350, [200, 150]).Estimate());
    }
}
