using Crc.Analysis;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Tables;

/// <summary>The headed columns of a table of counts. Unlike a list, it is no use with a row left out, so any fault refuses it.</summary>
internal sealed record CountTable(IReadOnlyList<Column> Columns, IReadOnlyList<int> RowNumbers, IReadOnlyList<string> Notes)
{
    public const string RowForEachPerson = "The table has no column headed \"count\", so each row was read as one person.";

    private const int MaxColumns = 30;

    public static Outcome<CountTable> Read(byte[] content, FileChoices choices, HeadingScore scoreOf)
    {
        var found = SheetTable.Find(content, choices, scoreOf);
        if (found.IsRefused)
        {
            return found.Refusal;
        }

        // R and pandas write row numbers in a column without a heading.
        var table = found.Value;
        var headed = Enumerable.Range(0, table.Headings.Count).Where(column => table.HeadingRow[column].Length > 0).ToList();
        var body = Fault(table, headed) ?? table.Load(headed);
        if (body.IsRefused)
        {
            return body.Refusal;
        }

        var byFilled = headed.Select(column => body.Value[column]).ToLookup(column => column.Values is not [""]);
        var empty = byFilled[false].Select(column => $"Column {CellText.Quote(column.Heading)} is empty, and was left out.");
        return body.Value.OverflowingRows is [var row, ..]
            ? new Refusal($"Row {row} has more cells than there are headings. Write numbers without separators, and head every column.")
            : new CountTable([.. byFilled[true]], body.Value.RowNumbers, [.. table.Sheet.Notes, .. body.Value.Notes, .. empty]);
    }

    /// <summary>The people in each row; one each when there is no column of counts.</summary>
    public Outcome<long?[]> Counts(Column? column) =>
        column is null ? Enumerable.Repeat<long?>(1, RowNumbers.Count).ToArray() : WholeNumbers.ReadCounts(column, RowNumbers);

    private static Refusal? Fault(SheetTable table, List<int> headed)
    {
        var repeated = table.HeadingRow.Filled
            .CountBy(heading => heading, StringComparer.OrdinalIgnoreCase)
            .FirstOrDefault(same => same.Value > 1).Key;
        return table switch
        {
            { LikelySheets.Count: > 1 } => new($"The sheets {CellText.QuoteAll(table.LikelySheets)} each hold a table. Choose one sheet."),
            _ when table.HeadingRow.Filled.All(cell => WholeNumbers.Number(cell) is not null) =>
                new($"The table has no column headings: row {table.HeadingRow.Number} holds numbers. Insert a row that names each column."),
            _ when repeated is not null => new($"Two columns are headed {CellText.Quote(repeated)}. Give each its own name."),
            _ when headed.Count > MaxColumns =>
                new($"A table of counts has a limit of {MaxColumns} columns. Remove those that are not needed."),
            _ => null,
        };
    }
}
