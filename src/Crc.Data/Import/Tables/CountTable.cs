using Crc.Analysis;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Tables;

/// <summary>The headed columns of a table of counts. Unlike a list, it is no use with a row left out, so any fault refuses it.</summary>
internal sealed record CountTable(IReadOnlyList<Column> Columns, IReadOnlyList<int> RowNumbers, IReadOnlyList<ReadingNote> Notes)
{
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
        var body = FindFault(table, headed) ?? table.Load(headed);
        if (body.IsRefused)
        {
            return body.Refusal;
        }

        var byFilled = headed.Select(column => body.Value[column]).ToLookup(column => column.Values is not [""]);
        var empty = byFilled[false].Select(column => new ReadingNote.EmptyColumnLeftOut(column.Heading));
        return body.Value.OverflowingRows is [var row, ..]
            ? new CountTableRefusal.OverflowingRow(row)
            : new CountTable([.. byFilled[true]], body.Value.RowNumbers, [.. table.Sheet.Notes, .. body.Value.Notes, .. empty]);
    }

    /// <summary>The people in each row; one each when there is no column of counts.</summary>
    public Outcome<long?[]> Counts(Column? column) =>
        column is null ? Enumerable.Repeat<long?>(1, RowNumbers.Count).ToArray() : WholeNumbers.ReadCounts(column, RowNumbers);

    private static Refusal? FindFault(SheetTable table, List<int> headed)
    {
        var repeated = table.HeadingRow.Filled
            .CountBy(heading => heading, StringComparer.OrdinalIgnoreCase)
            .FirstOrDefault(same => same.Value > 1).Key;
        return table switch
        {
            { LikelySheets.Count: > 1 } => new CountTableRefusal.SeveralSheets(table.LikelySheets),
            _ when table.HeadingRow.Filled.All(cell => WholeNumbers.Number(cell) is not null) =>
                new CountTableRefusal.NoHeadings(table.HeadingRow.Number),
            _ when repeated is not null => new CountTableRefusal.RepeatedHeading(repeated),
            _ when headed.Count > MaxColumns => new CountTableRefusal.TooManyColumns(MaxColumns),
            _ => null,
        };
    }
}
