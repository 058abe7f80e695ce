using Crc.Analysis.Estimation;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;
using Crc.Analysis.Intervals;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Methods;
using Crc.Analysis.Methods.FullBootstrap;
using Crc.Analysis.Methods.Graphs;
using Crc.Analysis.Methods.LatentClasses;
using Crc.Analysis.Methods.Recommended;
using Crc.Analysis.Planning;
using Crc.Analysis.Sampling;
using Crc.Analysis.Selection;
using Crc.Analysis.Simulation;
using Crc.Analysis.Tables;
using Crc.Analysis.Tests.Estimation;
using Crc.Analysis.Warnings;
using Crc.Tests.Support;

namespace Crc.Analysis.Tests.Methods;

public sealed class FullBootstrapTests
{
    private static readonly StudyDesign Careless = new(2000, IdentifierPreset.Initials.Scheme) { Dependence = [new(0, 1, 2)] };
    private static readonly AnalysisOptions Quickly = Ask.FullBootstrap(200);

    [Fact]
    public void It_holds_the_truth_after_exact_matching_which_the_classical_interval_does_not()
    {
        var trials = Enumerable.Range(0, 30).Select(index => new Trial(Careless, seed: 1, index, LinkageMethod.Exact, default)).ToList();

        var recommended = Performance.Compute(trials.ConvertAll(trial => trial.Estimate(Quickly.Method)));
        var classical = Performance.Compute(trials.ConvertAll(trial => trial.Estimate(Ask.Search(SelectionMethod.Aic).Method)));

        Assert.InRange(recommended.Coverage, 0.9, 1);
        Assert.InRange(recommended.Typical!.Value, 0.95, 1.05);
        Assert.InRange(recommended.Width!.Value, 0.1, 0.45);
        Assert.InRange(classical.Coverage, 0, 0.3);
    }

    [Fact]
    public void It_holds_the_truth_when_every_pair_of_lists_depends_a_little()
    {
        var design = new StudyGuess(4000, [0.2, 0.25, 0.3, 0.15]) { Dependence = 1.3, OtherDependence = 1.3 }.Design();
        CaptureTable Draw(int index)
        {
            var counts = new long[16];
            new RandomStream(1, RandomUse.Study, index).Multinomial(design.People, design.PatternChances(), counts);
            return Papers.Table("A B C D", counts[1..]);
        }

        double Coverage(AnalysisOptions options) => Performance.Compute(
            [.. Enumerable.Range(0, 60).Select(index => Draw(index).Analyse(options).Total!.Times(1.0 / design.People))]).Coverage;

        Assert.InRange(Coverage(Quickly), 0.85, 1);
        Assert.InRange(Coverage(Ask.Search(SelectionMethod.Bic)), 0, 0.4);
    }

    [Fact]
    public void A_table_gets_its_model_s_estimate_in_a_wider_interval_with_the_classical_result_beside_it()
    {
        var result = Papers.Voghera.Analyse(Ask.FullBootstrap());
        var total = result.Total!;
        var own = result.Search!.Selected!.ProfileInterval!;

        // Corrao's model 3.
        Assert.Equal(2297, total.Value, 0.5);
        Assert.True(total.Lower < own.Lower && total.Upper > own.Upper);
        Assert.Equal(0, result.Replication()!.Sources!.Shares()!.Value.Linkage, 1e-9);
        Assert.IsType<FullBootstrapResult>(result.Headline);
        Assert.Equivalent(new[] { new OtherSearchResult(Classical(Papers.Voghera), SelectionMethod.Aic) }, result.Methods.Skip(1), true);
        Assert.Equal(
            [UncertaintySource.Chance, UncertaintySource.ModelChoice],
            Assert.IsType<Warning.IntervalLimits>(result.Warnings[^1]).AllowsFor);
    }

    [Fact]
    public void Two_lists_in_a_table_keep_Chapman_and_the_profile_interval()
    {
        var result = Papers.Madrid.Analyse();

        Assert.Equal(500.56, result.Total!.Value, 0.01);
        Assert.Equal((null, null), (result.Replication(), result.Seed));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Strata_carry_the_linkage_add_up_and_repeat_on_any_number_of_threads(bool separately)
    {
        var strata = new TableOptions { Strata = ["sex", "age"], AgeBreaks = [35] };
        var plan = Linked(Careless, Quickly.Assuming(new() { SeparateStrata = separately }).On(strata));

        var result = Estimator.Run(plan, new());

        Assert.Equal(result.Total!.Value, result.Strata.Sum(stratum => stratum.Total!.Value), 1e-6);
        Assert.InRange(Careless.People, result.Total!.Lower, result.Total!.Upper!.Value);
        Assert.Equal(50, result.Replication()!.Linkages);
        Assert.Equal(result.Strata.Select(each => each.Total), Estimator.Run(plan, new(OneThread: true)).Strata.Select(each => each.Total));
    }

    [Fact]
    public void Drawn_linkages_are_pooled_split_and_restricted_as_the_table_is()
    {
        var options = Quickly.On(new()
        {
            Lists = new([new("Care", ["A", "B"])], []),
            Split = new(["C"], ByRecordType: false, PeriodMonths: 6),
            Subgroup = [new("sex", ["female"])],
        });

        var result = Estimator.Run(Linked(Careless, options), new());

        Assert.Equal(50, result.Replication()!.Linkages);
        Assert.Equal(1, result.Total!.Value / result.Replication()!.AsLinked!.Value, 0.05);
    }

    [Fact]
    public void Poorer_identifiers_give_the_linkage_more_of_the_width()
    {
        static double Share(StudyDesign design) =>
            Estimator.Run(Linked(design, new()), new()).Replication()!.Sources!.Shares()!.Value.Linkage;
        var twoLists = Careless with { People = 6000, Coverage = [0.5, 0.5], Dependence = [], Slips = 0.25 };

        Assert.InRange(Share(twoLists), 0.15, 1);
        Assert.InRange(Share(twoLists with { Scheme = IdentifierPreset.Names.Scheme }), 0, 0.05);
    }

    [Fact]
    public void A_large_correction_for_the_linkage_is_a_caution()
    {
        var result = Estimator.Run(Linked(Careless with { Slips = 0.2 }, Quickly, LinkageMethod.Exact), new());

        Assert.True(result.Replication()!.AsLinked > 1.2 * result.Total!.Value);
        Assert.Contains(result.Warnings, warning => warning.Kind == WarningKind.LeansOnLinkage);
    }

    [Fact]
    public void All_methods_can_be_set_side_by_side()
    {
        var comparison = new ComparisonOptions([new GraphAveragingMethod(), new LatentClassMethod(Sweeps: 10_000)]);

        var result = Papers.Toulouse.Analyse(Ask.Search(SelectionMethod.Draper) with { Comparison = comparison });

        Assert.True(result.Methods is
        [
            ClassicalResult, RecommendedResult, FullBootstrapResult, OtherSearchResult(_, SelectionMethod.Aic),
            OtherSearchResult(_, SelectionMethod.Bic), OtherSearchResult(_, SelectionMethod.Sparse), ModelAverageResult,
            GraphAveragingResult, LatentClassResult,
        ]);
        Assert.Equal(Papers.Toulouse.Analyse().Total!, result.Methods[1].Total);
        Assert.Equal(Papers.Toulouse.Analyse(Ask.FullBootstrap()).Total!, result.Methods[2].Total);
        Assert.Equal(Classical(Papers.Toulouse), result.Methods[3].Total);
    }

    private static Estimate Classical(CaptureTable table) => table.Analyse(Ask.Search(SelectionMethod.Aic)).Total!;

    private static AnalysisPlan Linked(StudyDesign design, AnalysisOptions options, LinkageMethod method = LinkageMethod.Probabilistic)
    {
        var linkage = Linker.Link(new LinkageRequest(SimulatedStudy.Generate(design, seed: 1).Lists, design.Scheme, method));
        var people = LinkedPeople.FromResult(linkage, new InclusionRules(new DateOnly(design.Year, 1, 1)));
        return AnalysisPlan.Create(people.Histories, options, people.Draws).Value;
    }
}
