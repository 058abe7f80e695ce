using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Tables;

/// <summary>What a column's cells say about its part in a table of counts.</summary>
internal static class ColumnContent
{
    /// <summary>More ways to mark presence than any one column uses. It spares reading a column of references through.</summary>
    private const int MaxMarks = 20;

    public static bool IsBinary(this Column column) => column.Values.All(cell => cell is "" || Presence.Parse(cell) is not null);

    public static bool IsNumeric(this Column column) =>
        column.Values.All(cell => MissingValue.Is(cell) || WholeNumbers.Number(cell) is not null)
        && column.Values.Any(cell => WholeNumbers.Number(cell) is not null);

    public static bool IsMostlyNumeric(this Column column) =>
        column.CountCells(cell => WholeNumbers.Number(cell) is not null) * 2 >= column.CountCells(cell => cell is not "");

    /// <summary>
    /// A list with a mistyped cell must still count as a list: taken for a stratum, it would drop out of the model unnoticed.
    /// </summary>
    public static bool LooksLikeList(this Column column) =>
        column.Values.Count <= MaxMarks + (column.Length / 3)
        && column.Values.Any(cell => Presence.Parse(cell) is true || Presence.Code(cell) is "0" or "no" or "false" or "unchecked")
        && column.CountCells(cell => cell is "" || Presence.Parse(cell) is not null) * 3 >= column.Length * 2;

    /// <summary>Whether it could hold numbers of people: numeric but for slips, and not headed as a stratum or an identifier.</summary>
    public static bool MayHoldCounts(this Column column) =>
        !TableHeadings.IsStratum(column.Heading)
        && (!TableHeadings.IsIdentifier(column.Heading) || TableHeadings.MayBeCount(column.Heading))
        && (column.IsNumeric() || (column.IsMostlyNumeric() && !column.LooksLikeList()))
        && !column.NumbersTheRows();

    public static bool NumbersTheRows(this Column column) =>
        column.Length > (column.Heading is "Obs" ? 2 : 3)
        && Enumerable.Range(0, column.Length).All(index => WholeNumbers.Number(column[index]) == index + 1);

    /// <summary>The number in each cell, or 0.</summary>
    public static double[] Numbers(this Column column) => column.ReadEach(cell => WholeNumbers.Number(cell) ?? 0);

    /// <summary>Whether each cell says "on the list".</summary>
    public static bool[] Ticks(this Column column) => column.ReadEach(cell => Presence.Parse(cell) is true);

    public static T[] ReadEach<T>(this Column column, Func<string, T> read)
    {
        T[] values = [.. column.Values.Select(read)];
        return [.. Enumerable.Range(0, column.Length).Select(index => values[column.PositionOf(index)])];
    }

    /// <summary>Whether no two rows are the same in these columns.</summary>
    public static bool TellRowsApart(this IReadOnlyList<Column> columns)
    {
        var seen = new HashSet<int>(new RowComparer(columns));
        return columns.Count > 0 && Enumerable.Range(0, columns[0].Length).All(seen.Add);
    }
}
