using BenchmarkDotNet.Attributes;
using Crc.Analysis.Simulation;
using Crc.Data.Import;
using Crc.Portal.Reports.Overlaps;

namespace Crc.Benchmarks;

/// <summary><c>crc estimate --strata</c> as a whole process, with a rate for each stratum. Peak memory goes to the log.</summary>
public class DistrictBenchmarks
{
    private static readonly Dictionary<string, CountryDesign> Designs = new()
    {
        ["20 districts"] = new(20, 350),
        ["60 districts"] = new(60, 350),
        ["250 districts"] = new(250, 350),
        ["500 districts"] = new(500, 350),
        ["1,000 districts"] = new(1000, 350),
        ["1,000 crossed strata"] = new(50, 1500) { Coverage = [0.25, 0.2, 0.15, 0.1, 0.1], WomenEffect = -0.7, AgeBands = 10 },
    };

    private DirectoryInfo folder = null!;
    private string[] arguments = [];
    private long peakBytes;

    public static IEnumerable<string> Names => Designs.Keys;

    [ParamsSource(nameof(Names))]
    public string Strata { get; set; } = "";

    [GlobalSetup]
    public void WriteTables()
    {
        var table = SimulatedCountry.Generate(Designs[Strata], seed: 1).Table;
        folder = Directory.CreateTempSubdirectory("crc-benchmark-");
        var counts = Path.Combine(folder.FullName, "counts.csv");
        var residents = Path.Combine(folder.FullName, "residents.csv");
        File.WriteAllBytes(counts, DataSheets.FromCaptureTable(table).ToCsv());
        var rows = table.Strata.Select(stratum => stratum.Levels.Append("50000"));
        File.WriteAllBytes(residents, SafeCsv.ForDownload(rows.Prepend(table.Variables.Append("population"))));
        arguments = ["estimate", counts, "--strata", string.Join(',', table.Variables), "--population", residents];
    }

    [Benchmark]
    public void Estimate() => peakBytes = Math.Max(peakBytes, CrcProcess.Measure(arguments).PeakBytes);

    [GlobalCleanup]
    public void Report()
    {
        Console.WriteLine($"// {Strata}: peak memory {peakBytes >> 20} MB");
        folder.Delete(recursive: true);
    }
}
