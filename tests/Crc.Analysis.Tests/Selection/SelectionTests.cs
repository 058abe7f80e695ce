using Crc.Analysis.Concurrency;
using Crc.Analysis.Estimation;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;
using Crc.Analysis.Tests.Estimation;
using Crc.Analysis.Warnings;
using Crc.Tests.Support;

namespace Crc.Analysis.Tests.Selection;

public sealed class SelectionTests
{
    [Theory]
    [InlineData(3, 2, 8)]
    [InlineData(4, 3, 113)]
    [InlineData(5, 4, 6893)]
    [InlineData(6, 2, 32768)]
    public void The_space_holds_every_hierarchical_model_once(int lists, int highestOrder, int models)
    {
        var all = new ModelSpace(Independent(lists)).All(highestOrder);

        Assert.Equal(models, all.Count);
        Assert.Equal(models, all.Select(model => model.AllTerms().Sum(term => 1L << term.Lists)).Distinct().Count());
    }

    [Fact]
    public void Forward_selection_takes_Corraos_steps()
    {
        var search = Papers.Voghera.Analyse(Ask.Search(SelectionMethod.Forward)).Search!;

        Assert.Equal([null, "F2:F3", "F3:F4"], search.Steps.Where(step => step.Taken).Select(step => step.Term));
        Assert.Equal([31.133, 16.718, 10.343], search.Steps.Take(3).Select(step => Math.Round(step.Model.Deviance!.Value, 3)));
        Assert.True(search.Steps[^1] is { Taken: false, P: > 0.05 });
        Assert.Equal(2297, search.Selected!.Total!.Value, 0.5);
    }

    [Fact]
    public void Backward_elimination_ends_where_the_EMCDDA_appendix_does()
    {
        var steps = Papers.Toulouse.Analyse(Ask.Search(SelectionMethod.Backward)).Search!.Steps;

        // By appendix I, losing S2:S3 costs 0.012 and losing S1:S2 0.096. The SPSS run, not yet converged, takes them the other way round.
        Assert.Equal([("S2:S3", true), ("S1:S2", true), ("S1:S3", false)], steps.Skip(1).Select(step => (step.Term, step.Taken)));
        Assert.Equal(0.0112, steps[^1].P!.Value, 5e-5);
    }

    [Fact]
    public void Backward_elimination_starts_lower_when_all_pairs_together_leave_no_estimate()
    {
        var search = Papers.Table("A B C", 50, 36, 9, 25, 0, 0, 0).Analyse(Ask.Search(SelectionMethod.Backward)).Search!;

        Assert.Equal(["A:C", "B:C"], search.Steps[0].Model.Terms);
        Assert.NotNull(search.Selected);
    }

    [Fact]
    public void The_sparse_method_adds_the_least_likely_overlaps()
    {
        // From R 4.2: glm on the cells outside empty overlaps, and ppois for the tails.
        var table = Papers.Table("A B C D", 120, 90, 0, 70, 30, 6, 0, 60, 8, 5, 0, 4, 2, 0, 0);

        var search = table.Analyse(Ask.Search(SelectionMethod.Sparse)).Search!;

        Assert.Equal(
            [("A:B", 2.1547e-6), ("A:C", 0.0020073817), ("A:D", 0.3983571977)],
            search.Steps.Skip(1).Select(step => (step.Term, Math.Round(step.P!.Value, 10))));
        Assert.Equal(1421.512, search.Selected!.Total!.Value, 1e-3);
    }

    [Fact]
    public void Weighted_averages_agree_with_R()
    {
        var averages = Papers.Glasgow.Analyse().Search!.Averages!;

        Assert.Equal(
            [13674.4, 9245.5, 22488.7],
            new[] { averages.Aic.Value, averages.Aic.Lower, averages.Aic.Upper!.Value }.Select(value => Math.Round(value, 1)));
        Assert.Equal(13074.06, averages.Bic.Value, 0.05);
        Assert.Equal(13120.91, averages.Draper.Value, 0.05);
    }

    [Fact]
    public void Saturated_and_badly_fitting_models_can_be_left_out_of_the_averages()
    {
        var search = Papers.Glasgow.Analyse(new() { Averaging = new(WithoutSaturated: true, WithoutPoorFits: true) }).Search!;

        var kept = search.Models.Where(model => model.P >= 0.05)
            .Select(model => (Weight: Math.Exp(-model.Aic!.Value / 2), model.Total))
            .ToList();
        Assert.InRange(kept.Count, 1, 6);
        Assert.Equal(kept.Count, search.Averages!.Models);
        Assert.Equal(
            kept.Sum(model => model.Weight * model.Total!.Value) / kept.Sum(model => model.Weight),
            search.Averages.Aic.Value,
            1e-6);
    }

    [Fact]
    public void A_forced_term_is_in_every_model_of_every_method()
    {
        foreach (var method in Enum.GetValues<SelectionMethod>())
        {
            var models = Papers.Voghera.Analyse(Ask.Search(method).Assuming(new() { Forced = "F1:F2" })).Search!.Models;

            Assert.All(models, model => Assert.Contains("F1:F2", model.Terms));
        }
    }

    [Fact]
    public void With_strata_the_search_is_stepwise_fits_each_size_and_says_so()
    {
        var result = Papers.Voghera.Analyse(Ask.FullBootstrap().By("sex", "age"));

        Assert.All(result.Search!.Models, model => Assert.Contains("sex:age", model.Terms));
        Assert.Superset(new HashSet<string> { "F2:F3", "F2:age" }, result.Search.Selected!.Terms.ToHashSet());
        Assert.Contains(result.Warnings, warning => warning.Kind == WarningKind.PartialSearch);
        Assert.Equal(result.Total!.Value, result.Strata.Sum(stratum => stratum.Total!.Value), 1e-6);
    }

    [Fact]
    public void Twelve_lists_recover_a_population_of_known_size_and_its_one_dependence()
    {
        // The counts expected, to the nearest person, when each list has odds of 1 to 9 and being on A triples the odds of being on B.
        double[] shares =
            [.. Enumerable.Range(0, 1 << 12).Select(pattern => Math.Pow(1.0 / 9, Bits.Count(pattern)) * ((pattern & 3) == 3 ? 3 : 1))];
        var table = Papers.Table(
            "A B C D E F G H I J K L",
            [.. shares.Skip(1).Select(share => (long)Math.Round(1e7 * share / shares.Sum()))]);

        var result = table.Analyse(Ask.Search(SelectionMethod.Bic));

        Assert.Equal(["A:B"], result.Search!.Selected!.Terms);
        Assert.Equal(1e7, result.Total!.Value, 1000.0);
    }

    [Fact]
    public void One_thread_gives_the_same_bits_as_many()
    {
        var table = Independent(5);
        double[] Deviances(Workload work) =>
            [.. ModelSearch.By(SelectionMethod.Aic, table).Run(new ModelTable(table), work).Models.Select(model => model.Deviance)];

        Assert.Equal(Deviances(new(OneThread: true)), Deviances(new()));
    }

    [Fact]
    public void A_search_reports_progress_and_stops_when_cancelled()
    {
        using var stop = new CancellationTokenSource();
        var work = new Workload(_ => stop.Cancel(), Cancellation: stop.Token);

        Assert.ThrowsAny<OperationCanceledException>(() => Estimator.Run(Independent(6), new(), work));
    }

    private static CaptureTable Independent(int lists) => Papers.Table(
        string.Join(' ', "ABCDEF"[..lists].ToCharArray()),
        [.. Enumerable.Range(1, (1 << lists) - 1).Select(pattern => (1000L + pattern) >> (2 * Bits.Count(pattern)))]);
}
