using BenchmarkDotNet.Attributes;

namespace Crc.Benchmarks;

/// <summary>The Voghera report as a whole process: start-up, the search, loading the fonts and setting every page.</summary>
public class ReportBenchmarks
{
    // Corrao et al. (2000), table 1, by capture pattern.
    private static readonly int[] Voghera = [88, 57, 3, 22, 1, 5, 0, 155, 3, 7, 0, 4, 1, 2, 1];

    private readonly string folder = Directory.CreateTempSubdirectory("crc-benchmark-").FullName;

    private string Table => Path.Combine(folder, "voghera.csv");

    [GlobalSetup]
    public void WriteTable() => File.WriteAllLines(Table, Voghera
        .Select((count, index) => string.Join(',', Enumerable.Range(0, 4).Select(list => ((index + 1) >> list) & 1).Append(count)))
        .Prepend("F1,F2,F3,F4,count"));

    [GlobalCleanup]
    public void RemoveFiles() => Directory.Delete(folder, recursive: true);

    [Benchmark]
    public string VogheraReport() =>
        CrcProcess.Run("estimate", Table, "--select", "forward", "--population", "132618", "--pdf", Path.Combine(folder, "report.pdf"));
}
