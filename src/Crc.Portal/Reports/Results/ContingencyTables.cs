using Crc.Analysis.Disclosure;
using Crc.Analysis.Tables;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Results;

/// <summary>The contingency table in the present/absent layout of the EMCDDA guidelines, pooled and by stratum.</summary>
internal static class ContingencyTables
{
    /// <summary>With more lists than this most combinations are empty, and their rows would bury the rest.</summary>
    private const int MaxListsInFull = 4;

    private const int StrataAcross = 6;
    private const int MaxStrata = 36;

    public static IEnumerable<Table> Of(CaptureTable table) => Of(
        table,
        new Counts("People", pattern => table.Count(pattern), table.Observed),
        table.Strata.Select(stratum => new Counts(Name(stratum), pattern => stratum.Counts[pattern], stratum.Counts.Sum())));

    public static IEnumerable<Table> Of(ProtectedTable table) => Of(
        table.AsPrinted,
        new Counts("People", table.Count, table.Observed),
        table.AsPrinted.Strata.Select((stratum, index) =>
            new Counts(Name(stratum), pattern => table.CountIn(index, pattern), table.ObservedIn(index))));

    private static string Name(Stratum stratum) => string.Join(", ", stratum.Levels);

    private static IEnumerable<Table> Of(CaptureTable shape, Counts pooled, IEnumerable<Counts> strata)
    {
        var caption = "People on each combination of lists";
        var table = Set(caption, shape, [pooled]);
        if (shape.Strata.Count > MaxStrata)
        {
            var note = $"{table.Note} The {shape.Strata.Count} strata are too many to print; the export has them.";
            return [table with { Note = note.Trim() }];
        }

        var byStratum = $"{caption}, by {Format.List(shape.Variables)}";
        return shape.Variables.Count == 0 ? [table]
            : shape.Strata.Count <= StrataAcross ? [Set(byStratum, shape, [.. strata, pooled with { Name = "All" }])]
            : strata.Chunk(StrataAcross).Select(part => Set(byStratum, shape, part)).Prepend(table);
    }

    private static Table Set(string caption, CaptureTable shape, IReadOnlyList<Counts> columns)
    {
        var isFull = shape.Lists.Count <= MaxListsInFull;
        var (present, absent) = isFull ? ("Present", "Absent") : ("Yes", Format.Missing);
        Row RowOf(int pattern, Func<Counts, string> cell) =>
            new([.. shape.Lists.Select((_, list) => (pattern & (1 << list)) != 0 ? present : absent), .. columns.Select(cell)]);

        var patterns = Bits.Patterns(shape.Lists.Count).Where(pattern => isFull || columns.Any(column => column.At(pattern) != 0));
        return new Table(
            caption,
            [.. shape.Lists.Select(list => new Column(list)), .. columns.Select(column => Column.Number(column.Name))],
            [
                .. patterns.Select(pattern => RowOf(pattern, column => Format.Protected(column.At(pattern)))),
                RowOf(0, _ => "unknown"),
                new(["Seen", .. shape.Lists.Skip(1).Select(_ => ""), .. columns.Select(column => Format.Protected(column.Seen))], true),
            ],
            isFull ? null : "Combinations with nobody on them are not shown. The models count them as zeros.");
    }

    /// <summary>One column of counts. A hidden one is null.</summary>
    private sealed record Counts(string Name, Func<int, long?> At, long? Seen);
}
