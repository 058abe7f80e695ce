using BenchmarkDotNet.Attributes;
using Crc.Analysis.Estimation;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Simulation;
using Crc.Analysis.Tables;
using Crc.Data.Import;
using Crc.Tests.Support;

namespace Crc.Benchmarks;

/// <summary>
/// Estimates from simulated tables that are as sparse as real ones. To time the commands on tables of your own, name their files in
/// CRC_BENCHMARK_FOUR_LISTS, CRC_BENCHMARK_FIVE_LISTS and CRC_BENCHMARK_SIX_LISTS.
/// </summary>
public class EstimationBenchmarks
{
    private static readonly StudyDesign Study = new(2400, IdentifierPreset.Initials.Scheme) { Dependence = [new(0, 1, 2)] };

    private readonly CaptureTable twelveLists = Simulate(lists: 12, people: 12_000);
    private string folder = "";
    private string[] recordFiles = [];
    private string fourListFile = "";
    private string sixListFile = "";
    private string twelveListFile = "";

    internal string FiveListFile { get; private set; } = "";

    [GlobalSetup]
    public void WriteTables()
    {
        folder = Directory.CreateTempSubdirectory("crc-benchmark-").FullName;
        fourListFile = Environment.GetEnvironmentVariable("CRC_BENCHMARK_FOUR_LISTS") ?? Write(Simulate(lists: 4, people: 24_000));
        FiveListFile = Environment.GetEnvironmentVariable("CRC_BENCHMARK_FIVE_LISTS") ?? Write(Simulate(lists: 5, people: 12_000));
        sixListFile = Environment.GetEnvironmentVariable("CRC_BENCHMARK_SIX_LISTS") ?? Write(Simulate(lists: 6, people: 12_000));
        twelveListFile = Write(twelveLists);
        recordFiles = [.. SimulatedStudy.Generate(Study, seed: 1).Lists.Select(Write)];
    }

    [GlobalCleanup]
    public void RemoveTables() => Directory.Delete(folder, recursive: true);

    [Benchmark(Description = "crc estimate: the recommended estimate of five lists")]
    public string Recommended() => CrcProcess.Run("estimate", FiveListFile);

    [Benchmark(Description = "crc estimate: the recommended estimate of twelve lists")]
    public string RecommendedOfTwelve() => CrcProcess.Run("estimate", twelveListFile);

    [Benchmark(Description = "crc estimate --select bic: 6,893 models of five lists")]
    public string FiveLists() => CrcProcess.Run("estimate", FiveListFile, "--select", "bic");

    [Benchmark(Description = "crc estimate --select bic: 32,768 models of six lists")]
    public string SixLists() => CrcProcess.Run("estimate", sixListFile, "--select", "bic");

    [Benchmark(Description = "crc estimate --select bic --json: 32,768 models of six lists")]
    public string SixListsAsJson() => CrcProcess.Run("estimate", sixListFile, "--select", "bic", "--json");

    [Benchmark(Description = "crc estimate --select sparse --bootstrap 1000: six lists")]
    public string SparseBootstrap() => CrcProcess.Run("estimate", sixListFile, "--select", "sparse", "--bootstrap", "1000");

    [Benchmark(Description = "crc estimate --bayes latent-classes: a million sweeps on four lists")]
    public string LatentClasses() => CrcProcess.Run("estimate", fourListFile, "--bayes", "latent-classes", "--sweeps", "1000000");

    [Benchmark(Description = "crc analyse: three lists of about 2,000 records in all")]
    public string Analyse() => CrcProcess.Run(["analyse", .. recordFiles]);

    [Benchmark(Description = "The portal's default analysis of twelve lists")]
    public double TwelveLists() => Estimator.Run(twelveLists, new() { Sensitivity = true }).Value.Total!.Value;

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

    private string Write(NamedList list)
    {
        var path = Path.Combine(folder, $"{list.Name}.csv");
        using var file = File.CreateText(path);
        SafeCsv.Write(file, SimulatedStudy.AsRows(list, Study.Scheme));
        return path;
    }

    private string Write(CaptureTable table)
    {
        var path = Path.Combine(folder, $"{table.Lists.Count}.csv");
        var rows = CapturePattern.Observable(table.Lists.Count)
            .Select(pattern => string.Join(',', table.Lists.Select((_, list) => pattern.Includes(list) ? 1L : 0)
                .Append(table.Count(pattern))));
        File.WriteAllLines(path, rows.Prepend($"{string.Join(',', table.Lists)},count"));
        return path;
    }
}
