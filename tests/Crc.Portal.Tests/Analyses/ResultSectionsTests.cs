using Crc.Analysis.Estimation;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Selection;
using Crc.Analysis.SingleList;
using Crc.Analysis.Tables;
using Crc.Data.Analyses;
using Crc.Data.Storage;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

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
        var options = new EstimationOptions
        {
            Selection = lists > 4 ? SelectionMethod.Sparse : null,
            Strata = seed % 3 > 0 ? ["age"] : [],
            SeparateStrata = seed % 3 == 2,
            Sensitivity = lists < 5,
            Population = new PopulationTable(["age"], [new(["0-49"], 200_000), new(["50+"], 50)]),
        };
        AssertDrawable(new OverlapFindings(options, Estimator.Run(table, options).Value));
    });

    [Theory]
    [InlineData(50, 0, 0)]
    [InlineData(50, 0, 1)]
    [InlineData(0, 3, 0)]
    [InlineData(0, 0, 900)]
    [InlineData(90_000, 1, 0)]
    public void Any_frequencies_give_a_result_that_can_be_stored_and_drawn(long once, long twice, long often) =>
        AssertDrawable(new ContactFindings(SingleListEstimator.Run([new(1, once), new(2, twice), new(400, often)]).Value, "Typed.", 1000));

    private static void AssertDrawable(Findings findings)
    {
        var stored = StoredJson.Write(findings);
        var blocks = ResultSections.Of(StoredJson.Read<Findings>(stored), "Testshire", maxModels: 20).All().ToList();

        Assert.DoesNotMatch("NaN|Infinity", stored);
        Assert.All(blocks.OfType<Table>(), table => Assert.All(table.Rows, row => Assert.Equal(table.Columns.Count, row.Cells.Count)));
        Assert.All(
            from figure in blocks.OfType<Figure>()
            from width in new[] { Chart.DefaultWidth, Chart.PhoneWidth }
            select SvgCanvas.Draw(figure.Chart, figure.HowToRead, width),
            svg => Assert.DoesNotContain("NaN", svg));
    }
}
