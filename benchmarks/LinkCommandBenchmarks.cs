using System.Globalization;
using BenchmarkDotNet.Attributes;
using Crc.Analysis.Identifiers;

namespace Crc.Benchmarks;

/// <summary><c>crc link</c> as a whole process, on three simulated lists with full names. Peak memory and F1 go to the log.</summary>
public class LinkCommandBenchmarks : IDisposable
{
    private ListFiles lists = null!;
    private long peakBytes;

    [Params("100,000", "50,000 with one name", "50,000 with one birth date")]
    public string Records { get; set; } = "";

    [GlobalSetup]
    public void WriteLists()
    {
        var records = int.Parse(Records.Split(' ')[0], NumberStyles.AllowThousands, CultureInfo.InvariantCulture);
        lists = new ListFiles(ListFiles.DesignFor(records, IdentifierPreset.Names), Skew);
    }

    [Benchmark]
    public void Link() => peakBytes = Math.Max(peakBytes, lists.Link().PeakBytes);

    [GlobalCleanup]
    public void Score()
    {
        Console.WriteLine($"// {Records}: peak memory {peakBytes >> 20} MB, F1 {lists.Score():F4}");
        Dispose();
    }

    public void Dispose()
    {
        lists.Dispose();
        GC.SuppressFinalize(this);
    }

    private PersonRecord Skew(PersonRecord record) =>
        Records.EndsWith("name", StringComparison.Ordinal) ? record with { Forename = "Nomen", Surname = "Nescio" }
        : Records.EndsWith("date", StringComparison.Ordinal) ? record with { DateOfBirth = new DateOnly(1980, 6, 15) }
        : record;
}
