using Crc.Analysis;
using Crc.Analysis.Tables;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Tables;

/// <summary>The columns of a contingency table, sorted into lists, stratum variables and the count.</summary>
/// <param name="Count">Null when the table has a row for each person.</param>
/// <param name="Weight">The 0/1 column by which GLIM and SPSS are told to leave out the unseen cell.</param>
internal sealed record CaptureColumns(IReadOnlyList<Column> Lists, IReadOnlyList<Column> Variables, Column? Count, Column? Weight)
{
    /// <summary>Whether lists are coded 1 for present and 2 for absent.</summary>
    public bool UsesOneAndTwo => Lists.Any(list => Has(list, "2"));

    public static Outcome<CaptureColumns> Sort(IReadOnlyList<Column> all, NamedColumns named, IReadOnlyList<int> rowNumbers)
    {
        bool IsStratum(Column column) =>
            TableHeadings.IsStratum(column.Heading) || named.IsStratum(column);

        var rest = all.Where(column => !IsStratum(column)).ToList();
        var count = FindCount(rest, all);
        rest.RemoveAll(column => column == count || (TableHeadings.IsIdentifier(column.Heading) && !IsBinary(column)));
        var weight = count is null ? null : rest.Find(column => IsWeight(column, count));
        rest.RemoveAll(column => column == weight);

        var lists = rest.Where(named.Lists.Count > 0 ? named.IsList : LooksLikeList).ToList();
        var variables = all.Where(column => IsStratum(column) || (rest.Contains(column) && !lists.Contains(column))).ToList();
        var numeric = variables.Except(all.Where(IsStratum)).FirstOrDefault(IsNumeric);
        if (numeric is not null && count is null)
        {
            return new CaptureFileRefusal.UnclearColumn(numeric.Heading);
        }

        if (count is null && lists.Count > 1 && RowsDiffer([.. all]))
        {
            return new CaptureFileRefusal.NoCountColumn();
        }

        var columns = new CaptureColumns(lists, variables, count, weight);
        return columns.FindFault(rowNumbers) ?? (Outcome<CaptureColumns>)columns;
    }

    private static bool Has(Column column, string code) => column.Values.Any(cell => Presence.Code(cell) == code);

    private static bool IsBinary(Column column) => column.Values.All(cell => cell is "" || Presence.Parse(cell) is not null);

    private static bool IsNumeric(Column column) =>
        column.Values.All(cell => MissingValue.Is(cell) || WholeNumbers.Number(cell) is not null);

    /// <summary>
    /// A list with a mistyped cell must still count as a list: taken for a stratum, it would drop out of the model unnoticed.
    /// </summary>
    private static bool LooksLikeList(Column column) =>
        column.Values.Any(cell => Presence.Parse(cell) is true || Presence.Code(cell) is "0" or "no" or "false")
        && column.CountCells(cell => cell is "" || Presence.Parse(cell) is not null) * 3 >= column.Length * 2;

    private static Column? FindCount(List<Column> candidates, IReadOnlyList<Column> all) =>
        candidates.Find(column => TableHeadings.IsCount(column.Heading))
        ?? candidates.FindLast(column => TableHeadings.MayBeCount(column.Heading) && !IsBinary(column) && !NumbersTheRows(column))
        ?? candidates.FindLast(column => IsNumeric(column)
            && (!IsBinary(column) || TableHeadings.MayBeCount(column.Heading))
            && !TableHeadings.IsIdentifier(column.Heading)
            && !NumbersTheRows(column)
            && RowsDiffer(all.Where(other => other != column).ToList()));

    private static bool NumbersTheRows(Column column) =>
        column.Length > 3 && Enumerable.Range(0, column.Length).All(index => WholeNumbers.Number(column[index]) == index + 1);

    private static bool RowsDiffer(List<Column> columns)
    {
        string RowAt(int index) => string.Join(',', columns.Select(column => column.PositionOf(index)));

        var seen = new HashSet<string>();
        return columns.Count > 0
            && columns.All(column => IsBinary(column) || column.Values.Count < column.Length)
            && Enumerable.Range(0, columns[0].Length).All(index => seen.Add(RowAt(index)));
    }

    /// <summary>A list may be named W too, but then some of the people counted are not on it.</summary>
    private static bool IsWeight(Column column, Column count) =>
        TableHeadings.IsWeight(column.Heading)
        && Enumerable.Range(0, column.Length)
            .All(index => Presence.Code(column[index]) is "1" || WholeNumbers.Number(count[index]) is null or 0);

    private static Refusal? UnclearCell(Column list, IReadOnlyList<int> rowNumbers, bool usesZero)
    {
        // A blank means absent only where nothing else does, and a 2 only where no list has a 0.
        var marksAbsence = list.Values.Any(cell => Presence.Parse(cell) is false);
        var index =
            list.FindCell(cell => cell is "" ? marksAbsence : Presence.Parse(cell) is null || (usesZero && Presence.Code(cell) is "2"));
        return index < 0 ? null
            : list[index] is "" ? new CaptureFileRefusal.BlankPresence(rowNumbers[index], list.Heading)
            : new CaptureFileRefusal.UnclearPresence(rowNumbers[index], list.Heading, list[index]);
    }

    private Refusal? FindFault(IReadOnlyList<int> rowNumbers)
    {
        var usesZero = Lists.Any(list => Has(list, "0"));
        return Lists.Count switch
        {
            < 2 => new CaptureFileRefusal.TooFewLists(Lists.Count),
            > CaptureTable.MaxLists => new CaptureFileRefusal.TooManyLists(Lists.Count, CaptureTable.MaxLists),
            _ => Lists.Select(list => UnclearCell(list, rowNumbers, usesZero)).FirstOrDefault(fault => fault is not null),
        };
    }
}
