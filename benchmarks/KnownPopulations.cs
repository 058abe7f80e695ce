using Crc.Analysis.Estimation;
using Crc.Analysis.Tables;
using Crc.Data.Import.Files;
using Crc.Data.Import.Tables;

namespace Crc.Benchmarks;

/// <summary>A real capture table whose true size is known.</summary>
/// <param name="Source">The file that it is from. Tables from one source share their people, so they are held out together.</param>
internal sealed record KnownPopulation(string Source, CaptureTable Table, long Size);

/// <summary>Makes populations of known size from a folder of capture tables.</summary>
internal static class KnownPopulations
{
    private const int MaxFromASource = 5;
    private const int MinShared = 5;
    private const int MinSeen = 30;
    private const int MinOverlapping = 3;

    /// <param name="sizes">The counted size of some tables, by the name of the file without its extension.</param>
    public static List<KnownPopulation> Read(string folder, IReadOnlyDictionary<string, long> sizes) =>
        [.. Directory.GetFiles(folder, "*.csv").Order(StringComparer.Ordinal).SelectMany(file => ReadFile(file, sizes))];

    private static IEnumerable<KnownPopulation> ReadFile(string file, IReadOnlyDictionary<string, long> sizes)
    {
        var source = Path.GetFileNameWithoutExtension(file);
        var reading = CaptureTableReader.Read(File.ReadAllBytes(file), new FileChoices());
        var table = reading.IsRefused
            ? throw new InvalidDataException($"{file}: {reading.Refusal.InWords()}")
            : reading.Value.Table.Pooled();
        if (!sizes.TryGetValue(source, out var size))
        {
            return TakeEachList(source, table);
        }

        CaptureTable KeepFirst(int lists) => new ListPlan([], [.. table.Lists.Skip(lists)]).Apply(table).Value;

        // A counted population with many observers gives a table of its first three, four and five.
        return table.Lists.Count > BackTest.MaxOthers
            ? Enumerable.Range(3, 3).Select(kept => new KnownPopulation(source, KeepFirst(kept), size))
            : [.. TakeEachList(source, table), new(source, table, size)];
    }

    /// <summary>The people on one list are a population of known size, which the other lists estimate.</summary>
    private static IEnumerable<KnownPopulation> TakeEachList(string source, CaptureTable table) => Enumerable.Range(0, table.Lists.Count)
        .OrderByDescending(table.SizeOf)
        .Select(list => new KnownPopulation(source, BackTest.TabulateWithin(table, list, MinShared), table.SizeOf(list)))
        .Where(known => known.Table.Observed >= MinSeen && known.Table.Overlapping() >= MinOverlapping)
        .Take(MaxFromASource);
}
