using System.Diagnostics;
using System.Runtime.CompilerServices;
using Crc.Analysis.Estimation;
using Crc.Analysis.Methods;
using Crc.Analysis.Methods.Graphs;
using Crc.Analysis.Methods.LatentClasses;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Selection;
using Crc.Analysis.SingleList;
using Crc.Analysis.Tables;
using Crc.Data.Analyses;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Methods;
using Crc.Portal.Reports.Results;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Analyses;

public sealed class ResultSectionsTests
{
    [Fact]
    public void Any_table_gives_a_result_that_can_be_stored_and_drawn() => Assert.All(Enumerable.Range(0, 60), seed =>
    {
        var random = new Random(seed);
        var lists = seed == 0 ? CaptureTable.MaxLists : random.Next(2, 7);
        var density = random.NextDouble();
        long Count(int pattern) => pattern == 1 || (pattern > 0 && random.NextDouble() < Math.Pow(density, Bits.Count(pattern)))
            ? random.Next(1, 40)
            : 0;
        Stratum StratumOf(string age) => new([age], [.. Enumerable.Range(0, 1 << lists).Select(Count)]);

        string[] names = [.. Enumerable.Range(1, lists).Select(list => $"L{list}")];
        var table = new CaptureTable(names, ["age"], [StratumOf("0-49"), StratumOf("50+")]);
        var options = (lists > 4 ? Ask.Search(SelectionMethod.Sparse) : Ask.Recommended())
            .Assuming(new() { SeparateStrata = seed % 3 == 2 })
            .By(seed % 3 > 0 ? ["age"] : [])
            .Among(new PopulationTable(["age"], [new(["0-49"], 200_000), new(["50+"], 50)])) with
        {
            Sensitivity = lists < 5,
            Comparison = seed % 10 == 1 && lists < 5 ? new([new GraphAveragingMethod(), new LatentClassMethod(Sweeps: 10_000)]) : null,
        };
        AssertDrawable(new OverlapFindings(options, Estimator.Run(table, options).Value));
    });

    [Theory]
    [InlineData(50, 0, 0)]
    [InlineData(50, 0, 1)]
    [InlineData(0, 3, 0)]
    [InlineData(0, 0, 900)]
    [InlineData(90_000, 1, 0)]
    public void Any_frequencies_give_a_result_that_can_be_stored_and_drawn(long once, long twice, long often)
    {
        var result = SingleListEstimator.Run([new(1, once), new(2, twice), new(400, often)]).Value;

        AssertDrawable(new ContactFindings(result, new ContactSource.Table(), Population: 1000));
    }

    [Theory]
    [InlineData(300, true)]
    [InlineData(3000, false)]
    public void A_one_list_estimate_above_the_population_is_cautioned_in_both_editions(double population, bool isCautioned)
    {
        // Chao's estimate is 270 + 200² / (2 × 50) = 670.
        var result = SingleListEstimator.Run([new(1, 200), new(2, 50), new(3, 20)]).Value;
        var presenter = ResultPresenter.For(new ContactFindings(result, new ContactSource.Table(), population));

        ResultSections[] editions = [presenter.Present(study: null, maxModels: 0), presenter.Protect(study: null, new(4)).Value.Sections];

        Assert.All(editions, edition => Assert.Equal(
            isCautioned, edition.Warnings.OfType<Callout>().Any(caution => caution.Text.Contains("above the population"))));
    }

    [Fact]
    public void Every_kind_of_findings_and_of_method_result_has_a_presenter()
    {
        static List<Type> KindsOf<TBase>() =>
            [.. typeof(TBase).Assembly.GetTypes().Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(TBase)))];

        // A presenter may well fail on a blank value, but only a missing one is unreachable.
        static bool HasNoPresenter<TBase>(Type kind, Func<TBase, object> present) =>
            Record.Exception(() => present((TBase)RuntimeHelpers.GetUninitializedObject(kind))) is UnreachableException;

        // A plan estimates nothing, so it is never a study's result. The planner has a page of its own for it.
        Assert.Equal([typeof(PlanFindings)], KindsOf<Findings>().Where(kind => HasNoPresenter<Findings>(kind, ResultPresenter.For)));
        Assert.DoesNotContain(KindsOf<MethodResult>(), kind => HasNoPresenter<MethodResult>(kind, MethodPresenter.For));
    }

    private static void AssertDrawable(Findings findings)
    {
        var stored = StoredFindings.Write(findings);
        var read = StoredFindings.Read(stored);
        var blocks = ResultPresenter.For(read).Present("Testshire", maxModels: 20).All().ToList();

        Assert.Equal(stored, StoredFindings.Write(read));
        Assert.DoesNotMatch("NaN|Infinity", stored);
        Assert.All(blocks.OfType<Table>(), table => Assert.All(table.Rows, row => Assert.Equal(table.Columns.Count, row.Cells.Count)));
        Assert.All(
            from figure in blocks.OfType<Figure>()
            from width in new[] { Chart.DefaultWidth, Chart.PhoneWidth }
            select SvgCanvas.Draw(figure.Chart, figure.HowToRead, width),
            svg => Assert.DoesNotContain("NaN", svg));
    }
}
