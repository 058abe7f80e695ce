using Crc.Analysis.Disclosure;
using Crc.Analysis.Tables;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Overlaps;

/// <summary>The contingency table in the present/absent layout of the EMCDDA guidelines, pooled and by stratum.</summary>
internal static class ContingencyTables
{
    /// <summary>With more lists than this most combinations are empty, and their rows would bury the rest.</summary>
    private const int MaxListsInFull = 4;

    private const int StrataAcross = 6;
    private const int MaxStrata = 36;

    public static IEnumerable<Table> Create(CaptureTable table) => Arrange(
        table,
        new Counts(T("People"), pattern => table.Count(pattern), table.Observed),
        table.Strata.Select(stratum => new Counts(Name(stratum), pattern => stratum.Count(pattern), stratum.Counts.Sum())));

    public static IEnumerable<Table> Create(ProtectedTable table) => Arrange(
        table.AsPrinted,
        new Counts(T("People"), table.Count, table.Observed),
        table.AsPrinted.Strata.Select((stratum, index) =>
            new Counts(Name(stratum), pattern => table.CountIn(index, pattern), table.ObservedIn(index))));

    private static string Name(Stratum stratum) => EstimationWording.NameGroup(stratum.Levels);

    private static IEnumerable<Table> Arrange(CaptureTable shape, Counts pooled, IEnumerable<Counts> strata)
    {
        var table = Tabulate(T("People on each combination of lists"), shape, [pooled]);
        var byStratum = T($"People on each combination of lists, by {Format.List(shape.Variables)}");
        return shape.Strata.Count switch
        {
            _ when shape.Variables.Count == 0 => [table],
            <= StrataAcross => [Tabulate(byStratum, shape, [.. strata, pooled with { Name = T("All") }])],
            <= MaxStrata => [table, .. strata.Chunk(StrataAcross).Select(part => Tabulate(byStratum, shape, part))],
            var count =>
                [table with { Note = Sentences(table.Note, T($"The {count} strata are too many to print; the export has them.")) }],
        };
    }

    private static Table Tabulate(string caption, CaptureTable shape, IReadOnlyList<Counts> columns)
    {
        var isFull = shape.Lists.Count <= MaxListsInFull;
        var present = isFull ? T("Present") : T("Yes");
        var absent = isFull ? T("Absent") : Format.Missing;
        Row CreateRow(CapturePattern pattern, Func<Counts, Cell> count) =>
            new([.. shape.Lists.Select((_, list) => pattern.Includes(list) ? present : absent), .. columns.Select(count)]);

        var patterns = CapturePattern.Observable(shape.Lists.Count)
            .Where(pattern => isFull || columns.Any(column => column.At(pattern) != 0));
        Cell[] seen = [T("Seen"), .. shape.Lists.Skip(1).Select(_ => ""), .. columns.Select(column => Cell.Protected(column.Seen))];
        return new Table(
            caption,
            [.. shape.Lists.Select(list => new Column(list)), .. columns.Select(column => Column.Number(column.Name))],
            [
                .. patterns.Select(pattern => CreateRow(pattern, column => Cell.Protected(column.At(pattern)))),
                CreateRow(CapturePattern.Unseen, _ => Cell.Count(null) with { WhenMissing = T("unknown") }),
                new(seen, IsEmphasised: true),
            ],
            isFull ? null : T("Combinations with nobody on them are not shown. The models count them as zeros."));
    }

    /// <summary>One column of counts. A hidden one is null.</summary>
    private sealed record Counts(string Name, Func<CapturePattern, long?> At, long? Seen);
}
