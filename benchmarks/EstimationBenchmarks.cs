using BenchmarkDotNet.Attributes;
using Crc.Analysis.Estimation;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;

namespace Crc.Benchmarks;

/// <summary>
/// Model searches on simulated tables that are as sparse as real ones. To time the commands on tables of your own, name their files in
/// CRC_BENCHMARK_FIVE_LISTS and CRC_BENCHMARK_SIX_LISTS.
/// </summary>
public class EstimationBenchmarks
{
    private readonly CaptureTable sixLists = Simulate(lists: 6, people: 12_000);
    private readonly CaptureTable twelveLists = Simulate(lists: 12, people: 12_000);
    private string folder = "";
    private string fiveListFile = "";
    private string sixListFile = "";

    [GlobalSetup]
    public void WriteTables()
    {
        folder = Directory.CreateTempSubdirectory("crc-benchmark-").FullName;
        fiveListFile = Environment.GetEnvironmentVariable("CRC_BENCHMARK_FIVE_LISTS") ?? Write(Simulate(lists: 5, people: 12_000));
        sixListFile = Environment.GetEnvironmentVariable("CRC_BENCHMARK_SIX_LISTS") ?? Write(sixLists);
    }

    [GlobalCleanup]
    public void RemoveTables() => Directory.Delete(folder, recursive: true);

    [Benchmark(Description = "crc estimate --select sic: 6,893 models of five lists")]
    public string FiveLists() => CrcProcess.Run("estimate", fiveListFile, "--select", "sic");

    [Benchmark(Description = "crc estimate --select sic: 32,768 models of six lists")]
    public string SixLists() => CrcProcess.Run("estimate", sixListFile, "--select", "sic");

    [Benchmark(Description = "crc estimate --select sic --json: 32,768 models of six lists")]
    public string SixListsAsJson() => CrcProcess.Run("estimate", sixListFile, "--select", "sic", "--json");

    [Benchmark(Description = "1,000 sparse selections on six lists, without intervals, on one thread")]
    public double RepeatedSelection()
    {
        var search = ModelSearch.By(SelectionMethod.Sparse, sixLists);
        return Enumerable.Range(0, 1000).Sum(_ => search.Run(new ModelTable(sixLists), new(OneThread: true)).Selected!.Total);
    }

    [Benchmark(Description = "The portal's default analysis of twelve lists")]
    public double TwelveLists() => Estimator.Run(twelveLists, new() { Sensitivity = true }).Value.Headline!.Total.Value;

    /// <summary>Lists that hold from 1% to 9% of the people each, the first of which refers a tenth of its people to the second.</summary>
    private static CaptureTable Simulate(int lists, int people)
    {
        var random = new Random(lists);
        var counts = new long[1 << lists];
        for (var person = 0; person < people; person++)
        {
            var pattern = Enumerable.Range(0, lists).Sum(list => random.NextDouble() < 0.01 + (0.08 * list / (lists - 1)) ? 1 << list : 0);
            counts[(pattern & 1) == 1 && random.NextDouble() < 0.1 ? pattern | 2 : pattern]++;
        }

        return CaptureTable.Unstratified([.. Enumerable.Range(1, lists).Select(list => $"L{list}")], [0, .. counts[1..]]);
    }

    private string Write(CaptureTable table)
    {
        var path = Path.Combine(folder, $"{table.Lists.Count}.csv");
        var rows = Bits.Patterns(table.Lists.Count)
            .Select(pattern => $"{string.Join(',', table.Lists.Select((_, list) => (pattern >> list) & 1))},{table.Count(pattern)}");
        File.WriteAllLines(path, rows.Prepend($"{string.Join(',', table.Lists)},count"));
        return path;
    }
}
