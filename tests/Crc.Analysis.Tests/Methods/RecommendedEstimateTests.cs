using Crc.Analysis.Estimation;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;
using Crc.Analysis.Intervals;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Methods;
using Crc.Analysis.Methods.Graphs;
using Crc.Analysis.Methods.Recommended;
using Crc.Analysis.Planning;
using Crc.Analysis.Selection;
using Crc.Analysis.Shrinkage;
using Crc.Analysis.Simulation;
using Crc.Analysis.Tables;
using Crc.Analysis.Tests.Estimation;
using Crc.Analysis.Warnings;
using Crc.Tests.Support;

namespace Crc.Analysis.Tests.Methods;

public sealed class RecommendedEstimateTests
{
    private static readonly StudyDesign Careless = new(2000, IdentifierPreset.Initials.Scheme) { Dependence = [new(0, 1, 2)] };

    /// <summary>Two groups of 4,000 and 2,000, in each of which the lists are independent. Each list reaches mostly one of them.</summary>
    private static readonly CaptureTable TwoGroups = new(
        ["A", "B", "C"], ["side"], [Expect("north", 4000, 0.6, 0.05, 0.05), Expect("south", 2000, 0.03, 0.7, 0.1)]);

    [Fact]
    public void A_thin_table_gets_a_usable_credible_interval_with_the_classical_results_beside_it()
    {
        var result = Papers.Voghera.Analyse();

        Assert.Equal(IntervalKind.Credible, Assert.IsType<RecommendedResult>(result.Headline).GetIntervalKind());
        Assert.InRange(result.Total!.Upper!.Value, 2297, 6000);
        Assert.Null(result.Seed);

        // Corrao's model 3.
        Assert.Equal(10.343, result.Search!.Selected!.Deviance!.Value, 3);
        Assert.Equal(2297, result.Methods[1].Total!.Value, 0.5);
        Assert.True(result.Methods is [_, OtherSearchResult(_, SelectionMethod.Bic), OtherSearchResult(_, SelectionMethod.Aic)]);
    }

    [Fact]
    public void Every_method_has_a_plausible_range_that_contains_its_interval()
    {
        AnalysisOptions[] methods =
            [new(), new() { Level = 0.999 }, Ask.Models("."), Ask.FullBootstrap(200), Ask.Method(new GraphAveragingMethod())];
        var results = methods.SelectMany(options => new[] { Papers.Toulouse.Analyse(options), Papers.Madrid.Analyse(options) });

        Assert.All(results, result =>
        {
            Assert.InRange(result.Plausible!.Lower, result.Table.Observed, result.Total!.Lower);
            Assert.True(result.Plausible.Upper >= result.Total.Upper);
            Assert.True(result.Plausible.Upper > 1.4 * result.Total.Value);
        });
        Assert.Null(Papers.Table("A B C", 40, 25, 0, 12, 0, 0, 0).Analyse().Plausible);
    }

    [Fact]
    public void It_holds_the_truth_after_exact_matching_which_misses_many_matches()
    {
        var trials = Enumerable.Range(0, 20).Select(index => new Trial(Careless, seed: 1, index, LinkageMethod.Exact, default));

        var performance = Performance.Compute([.. trials.Select(trial => trial.Estimate(new RecommendedMethod()))]);

        Assert.InRange(performance.Coverage, 0.9, 1);
        Assert.InRange(performance.Typical!.Value, 0.94, 1.06);
        Assert.InRange(performance.Width!.Value, 0.1, 0.45);
    }

    [Fact]
    public void The_linkage_moves_and_widens_the_estimate_and_a_large_move_is_a_caution()
    {
        var result = Estimator.Run(Link(Careless with { Slips = 0.2 }, new(), LinkageMethod.Exact), new());
        var headline = Assert.IsType<RecommendedResult>(result.Headline);

        Assert.Equal(1, headline.AsLinked!.Value / result.Table.Analyse().Total!.Value, 1e-3);
        Assert.True(headline.AsLinked > 1.2 * result.Total!.Value);
        Assert.InRange(headline.Sources!.Shares()!.Value.Linkage, 0.01, 1);
        Assert.Contains(result.Warnings, warning => warning is Warning.LeansOnLinkage);
        Assert.Equal(1, result.Seed);
    }

    [Fact]
    public void The_order_of_the_files_changes_nothing_beyond_rounding() => Assert.All([1, 2, 3], seed =>
    {
        var design = seed == 3 ? Careless with { Coverage = [0.3, 0.4], Dependence = [] } : Careless;

        var forward = Estimator.Run(Link(design, new(), seed: seed), new());
        var backward = Estimator.Run(Link(design, new(), seed: seed, isReversed: true), new());

        Assert.Equal(forward.Table.Lists.Reverse(), backward.Table.Lists);
        Assert.Equal(forward.Total!.Value, backward.Total!.Value, 0.5);
        Assert.Equal(forward.Total.Upper!.Value, backward.Total.Upper!.Value, 0.5);
        Assert.Equal(forward.Plausible!.Upper!.Value, backward.Plausible!.Upper!.Value, 0.5);
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Strata_carry_the_linkage_add_up_and_repeat_on_any_number_of_threads(bool separately)
    {
        var strata = new TableOptions { Strata = ["sex", "age"], AgeBreaks = [35] };
        var plan = Link(Careless, Ask.Recommended().Assuming(new() { SeparateStrata = separately }).On(strata));

        var result = Estimator.Run(plan, new());

        Assert.Equal(result.Total!.Value, result.Strata.Sum(stratum => stratum.Total!.Value), 1e-6);
        Assert.InRange(Careless.People, result.Total.Lower, result.Total.Upper!.Value);
        Assert.All(result.Strata, stratum => Assert.InRange(stratum.Total!.Lower, stratum.Observed, 0.97 * stratum.Total.Value));
        Assert.Equal(result.Strata.Select(each => each.Total), Estimator.Run(plan, new(OneThread: true)).Strata.Select(each => each.Total));
    }

    [Fact]
    public void Strata_that_the_lists_reach_differently_each_get_their_own_size()
    {
        var result = TwoGroups.Analyse(Ask.Recommended().By("side"));

        Assert.Equal(4000, result.Strata[0].Total!.Value, 300.0);
        Assert.Equal(2000, result.Strata[1].Total!.Value, 150.0);
        Assert.DoesNotContain(result.Warnings, warning => warning is Warning.StrataChangeTotal);
    }

    [Fact]
    public void Pooling_strata_that_change_the_total_is_a_caution()
    {
        var pair = TwoGroups.Analyse(Ask.Recommended().On(new() { Lists = new([], ["C"]) }));
        var alike = new CaptureTable(
            ["A", "B", "C"], ["side"], [Expect("north", 4000, 0.3, 0.2, 0.1), Expect("south", 900, 0.3, 0.2, 0.1)]);

        // Pooled, the two lists hold 2,460 and 1,600 and share 162, which suggests four times the true 6,000.
        var caution = Assert.Single(pair.Warnings.OfType<Warning.StrataChangeTotal>());
        Assert.Equal(["side"], caution.Variables);
        Assert.InRange(caution.Ratio, 0.2, 0.4);
        Assert.DoesNotContain(alike.Analyse().Warnings, warning => warning is Warning.StrataChangeTotal);
    }

    [Fact]
    public void A_list_that_holds_everyone_gives_about_its_own_size_with_a_caution()
    {
        var result = Papers.Table("A B C", 50, 0, 20, 0, 10, 0, 5).Analyse();

        Assert.InRange(result.Total!.Value, 85, 95);
        Assert.Equal(new Warning.CompleteList("A"), result.Warnings[0]);
    }

    [Fact]
    public void A_referral_raises_a_two_list_estimate_by_its_prior_odds_ratio_and_is_printed()
    {
        var result = Papers.Table("A B", 800, 800, 200).Analyse(Knowing(new KnownPair("a", "B", PairRelation.Referral)));

        // Independent lists would miss 800 × 800 / 200 people, and the prior's median odds ratio is e.
        Assert.Equal(Math.E, (result.Total!.Value - 1800) / 3200, 0.4);
        Assert.Contains(new KnowledgeNote.Pair("A", "B", PairRelation.Referral), result.Notes);
    }

    [Fact]
    public void Lists_known_to_be_independent_narrow_the_interval()
    {
        static double Width(AnalysisOptions options) =>
            Papers.Toulouse.Analyse(options).Total is { } total ? total.Upper!.Value / total.Lower : 0;
        var knowing = Knowing(new("S1", "S2", PairRelation.Independent), new("S2", "S3", PairRelation.Independent));

        var pairs = Assert.IsType<RecommendedResult>(Papers.Toulouse.Analyse(knowing).Headline).Pairs;
        Assert.Equal([true, false, true], pairs.Select(pair => pair.ChanceOfLarge == 0));
        Assert.True(Width(knowing) < Width(new()));
    }

    [Fact]
    public void A_bound_holds_the_interval_the_range_and_the_strata_and_one_that_the_data_exceed_is_a_caution()
    {
        static EstimationResult AtMost(long bound) =>
            Papers.Voghera.Analyse(new AnalysisOptions { Knowledge = new() { MaxTotal = bound } }.By("sex"));

        Assert.All([AtMost(2500), AtMost(400)], result =>
        {
            var bound = result.Notes.OfType<KnowledgeNote.Bound>().Single().MaxTotal;
            Assert.InRange(result.Plausible!.Upper!.Value, result.Total!.Upper!.Value, bound);
            Assert.All(result.Strata, stratum => Assert.InRange(stratum.Total!.Upper!.Value, stratum.Observed, bound));
            Assert.Equal(bound == 400, result.Warnings.Contains(new Warning.BoundBelowEstimate(bound)));
        });
        Assert.Equal(Papers.Voghera.Analyse(Ask.Recommended().By("sex")).Total, AtMost(1_000_000_000).Total);
    }

    [Fact]
    public void Knowledge_that_cannot_be_true_is_refused()
    {
        static Refusal? RefusalOf(params KnownPair[] pairs) => Papers.Toulouse.RefusalOf(Knowing(pairs));

        Assert.True(RefusalOf(new KnownPair("S1", "S9", PairRelation.Referral)) is KnowledgeRefusal.UnknownList { Name: "S9" });
        Assert.Equal(new KnowledgeRefusal.ListWithItself("S1"), RefusalOf(new KnownPair("S1", "s1", PairRelation.Referral)));
        Assert.Equal(
            new KnowledgeRefusal.Contradiction("S1", "S2"),
            RefusalOf(new("S1", "S2", PairRelation.Referral), new("S2", "S1", PairRelation.Independent)));
        Assert.Equal(new KnowledgeRefusal.BoundTooLow(799), Papers.Toulouse.RefusalOf(new() { Knowledge = new() { MaxTotal = 799 } }));
    }

    [Fact]
    public void The_back_test_recovers_each_list_when_the_lists_are_independent()
    {
        var result = new CaptureTable(["A", "B", "C", "D"], [], [Expect(null, 10_000, 0.4, 0.3, 0.2, 0.25)]).Analyse();

        Assert.Equal([4000, 3000, 2000, 2500], result.BackTests.Select(test => test.Size));
        Assert.All(result.BackTests, test => Assert.Equal(1, test.Total!.Value / test.Size, 0.03));
        Assert.DoesNotContain(result.Warnings, warning => warning is Warning.BackTestsLow);
        Assert.Empty(Papers.Madrid.Analyse().BackTests);
    }

    [Fact]
    public void The_back_test_warns_when_each_list_has_many_people_whom_no_other_could_find()
    {
        long[] counts = [.. Expect(null, 2000, 0.4, 0.4, 0.4, 0.4).Counts.Select((count, cell) => count + (int.IsPow2(cell) ? 800 : 0))];

        var result = Papers.Table("A B C D", counts[1..]).Analyse();

        Assert.Equal(0.5, Assert.Single(result.Warnings.OfType<Warning.BackTestsLow>()).Share, 0.05);
    }

    private static AnalysisOptions Knowing(params KnownPair[] pairs) => new() { Knowledge = new() { Pairs = pairs } };

    /// <summary>The expected counts of independent lists.</summary>
    private static Stratum Expect(string? level, int people, params double[] chances)
    {
        double Count(int cell) => chances.Select((chance, list) => (cell >> list) % 2 == 1 ? chance : 1 - chance)
            .Aggregate((double)people, (product, chance) => product * chance);

        var counts = Enumerable.Range(1, (1 << chances.Length) - 1).Select(cell => (long)Math.Round(Count(cell)));
        return new(level is null ? [] : [level], [0, .. counts]);
    }

    private static AnalysisPlan Link(
        StudyDesign design,
        AnalysisOptions options,
        LinkageMethod method = LinkageMethod.Probabilistic,
        int seed = 1,
        bool isReversed = false)
    {
        var lists = SimulatedStudy.Generate(design, seed).Lists;
        var linkage = Linker.Link(new LinkageRequest(isReversed ? [.. lists.Reverse()] : lists, design.Scheme, method));
        var people = LinkedPeople.FromResult(linkage, new InclusionRules(new DateOnly(design.Year, 1, 1)));
        return AnalysisPlan.Create(people.Histories, options, people.Draws).Value;
    }
}
