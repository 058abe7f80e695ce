using System.Globalization;
using Crc.Data.Import;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Export;

/// <summary>A table for a spreadsheet. Each value is a string, a number or null, and stays so until it is written.</summary>
/// <param name="Rows">The headings come first.</param>
internal sealed record Sheet(string Name, IEnumerable<IEnumerable<object?>> Rows)
{
    /// <summary>A report's table with its figures unrounded, and with each limit of an interval in a column of its own.</summary>
    public static Sheet FromTable(string name, Table table)
    {
        bool[] isRange = [.. table.Columns.Select((_, column) => table.Rows.Any(row => row.Cells[column] is RangeCell))];
        IEnumerable<object?> Head(Column column, int index)
        {
            // An interval follows its figure, and a table can have two that are headed alike.
            var figure = table.Columns[Math.Max(0, index - 1)].Header;
            return isRange[index]
                ? [T($"{figure}: lower limit of the {column.Header}"), T($"{figure}: upper limit of the {column.Header}")]
                : [column.Header];
        }

        IEnumerable<object?> Spread(Cell cell, int index) => cell switch
        {
            RangeCell range => [Finite(range.Lower), Finite(range.Upper)],
            _ when isRange[index] => [null, null],
            NumberCell number => [Finite(number.Value)],
            _ => [cell.Draw()],
        };

        return new(name, [table.Columns.SelectMany(Head), .. table.Rows.Select(row => row.Cells.SelectMany(Spread))]);
    }

    public byte[] ToCsv() =>
        SafeCsv.ForDownload(Rows.Select(row => row.Select(value => Convert.ToString(value, CultureInfo.InvariantCulture))));

    private static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;
}
