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

    /// <summary>Up to this many lists, their combinations fit across a page, so that each stratum can have a row.</summary>
    private const int MaxListsAcross = 3;

    public static IEnumerable<Table> Create(CaptureTable counts)
    {
        var pooled = new Counts(T("People"), pattern => counts.Count(pattern), counts.Observed);
        var strata = counts.Strata.Select(stratum =>
            new Counts(EstimationWording.NameGroup(stratum.Levels), pattern => stratum.Count(pattern), stratum.Counts.Sum()));
        var table = Tabulate(T("People on each combination of lists"), counts, [pooled]);
        var byStratum = T($"People on each combination of lists, by {ListVariables(counts.Variables)}");
        return counts.Strata.Count switch
        {
            _ when counts.Variables.Count == 0 => [table],
            <= StrataAcross => [Tabulate(byStratum, counts, [.. strata, pooled with { Name = T("All") }])],
            <= RateBlocks.MaxStrataListed when counts.Lists.Count <= MaxListsAcross => [table, TabulateInRows(byStratum, counts)],
            <= MaxStrata => [table, .. strata.Chunk(StrataAcross).Select(part => Tabulate(byStratum, counts, part))],
            var count =>
                [table with { Note = Sentences(table.Note, T($"The {count} strata are too many to print; the export has them.")) }],
        };
    }

    public static Table Create(ProtectedTable counts)
    {
        var table = Tabulate(T("People on each combination of lists"), counts.AsPrinted, [new(T("People"), counts.Count, counts.Observed)]);
        var hidden = counts.AsPrinted.Lists.Count > MaxListsInFull
            ? T("Combinations with few people or none are not shown.")
            : T($"{Format.Hidden} Few people or none.");
        var rounding = T("Each count and the total are rounded by themselves, so they may not add up.");
        return table with { Note = Sentences(counts.HiddenCells > 0 ? hidden : null, rounding) };
    }

    private static Table TabulateInRows(string caption, CaptureTable counts)
    {
        var patterns = CapturePattern.Observable(counts.Lists.Count).ToList();
        Row CreateRow(Stratum stratum) => new(
        [
            EstimationWording.NameGroup(stratum.Levels),
            .. patterns.Select(pattern => Cell.Count(stratum.Count(pattern))),
            Cell.Count(stratum.Counts.Sum()),
        ]);

        return new(
            caption,
            [new(T("Stratum")), .. Column.Numbers([.. patterns.Select(pattern => Format.List(counts.ListsIn(pattern))), T("Seen")])],
            [.. counts.Strata.Select(CreateRow)],
            T("A column counts the people who are on exactly the lists that it names."));
    }

    private static Table Tabulate(string caption, CaptureTable shape, IReadOnlyList<Counts> columns)
    {
        var isFull = shape.Lists.Count <= MaxListsInFull;
        var present = isFull ? T("Present") : T("Yes");
        var absent = isFull ? T("Absent") : Format.Missing;
        Row CreateRow(CapturePattern pattern, Func<Counts, Cell> count) =>
            new([.. shape.Lists.Select((_, list) => pattern.Includes(list) ? present : absent), .. columns.Select(count)]);

        var patterns = CapturePattern.Observable(shape.Lists.Count)
            .Where(pattern => isFull || columns.Any(column => column.At(pattern) > 0));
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
