using ExcelDataReader;

namespace Crc.Data.Import.Files;

/// <summary>Follows a sheet's merged cells down its rows. A workbook holds the text of each only in its top left corner.</summary>
internal sealed class MergedCells(IEnumerable<CellRange> ranges)
{
    private readonly ILookup<int, CellRange> byFirstRow =
        ranges.Where(range => range.FromColumn is >= 0 and < FileLimits.MaxColumns).ToLookup(range => range.FromRow + 1);

    // The cells are tidied in place after they have passed through here, so their text is looked up only when a later row needs it.
    private readonly Dictionary<int, (Row Top, int LastRow)> open = [];

    /// <summary>Rows must be given in order.</summary>
    public Row Mark(Row row)
    {
        if (byFirstRow.Count == 0)
        {
            return row;
        }

        var above = open.Where(merge => merge.Value.LastRow >= row.Number)
            .ToDictionary(merge => merge.Key, merge => merge.Value.Top[merge.Key]);
        foreach (var range in byFirstRow[row.Number])
        {
            open[range.FromColumn] = (row, range.ToRow + 1);
        }

        return row with { MergedFromAbove = above.Count > 0 ? above : null };
    }
}
