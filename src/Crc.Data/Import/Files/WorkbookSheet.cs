using System.Globalization;
using Crc.Analysis;
using ExcelDataReader;

namespace Crc.Data.Import.Files;

/// <summary>One sheet of an XLSX or XLS workbook, with each cell as text: dates in ISO form, numbers with the zeros that they show.</summary>
internal sealed class WorkbookSheet(IExcelDataReader reader, int position, bool countsDaysFrom1904) : Sheet
{
    private const int LastColumn = 16_384;

    public override string Name { get; } = CellText.Tidy(reader.Name ?? "");

    public override bool IsHidden { get; } = reader.VisibleState is "hidden" or "veryhidden";

    public override bool CountsDaysFrom1904 => countsDaysFrom1904;

    protected override Refusal? ScanRaw(Func<Row, bool> visit)
    {
        var width = Workbook.Guard<int>(Rewind);
        if (width.IsRefused)
        {
            return width.Refusal;
        }

        for (var number = 1; number <= FileLimits.MostRows; number++)
        {
            var cells = new string[width.Value];
            var found = Workbook.Guard<bool>(() => ReadInto(cells));
            if (found.IsRefused || !found.Value || !visit(new Row(number, cells)))
            {
                return found.Refusal;
            }
        }

        return FileLimits.TooManyRows;
    }

    /// <returns>The number of columns.</returns>
    private Outcome<int> Rewind()
    {
        reader.Reset();
        for (var passed = 0; passed < position; passed++)
        {
            reader.NextResult();
        }

        // The library counts cells that are merely coloured, so a wide sheet is refused here only if it would take too long to scan.
        var isTooWide = reader.FieldCount > LastColumn || (long)reader.FieldCount * reader.RowCount > (long)FileLimits.MostColumns * FileLimits.MostRows;
        return isTooWide ? FileLimits.TooManyColumns : reader.FieldCount;
    }

    private bool ReadInto(string[] cells)
    {
        if (!reader.Read())
        {
            return false;
        }

        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = reader.GetValue(column) switch
            {
                DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
                double number => AsShown(number, reader.GetNumberFormatString(column)),
                int number => AsShown(number, reader.GetNumberFormatString(column)),
                var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
            };
        }

        return true;
    }

    private static string AsShown(double number, string? format)
    {
        if (!double.IsInteger(number) || Math.Abs(number) >= 1e15)
        {
            return number.ToString(CultureInfo.InvariantCulture);
        }

        var isPadded = format is ['0', '0', ..] && !format.AsSpan().ContainsAnyExcept("0\\- ");
        return ((long)number).ToString(isPadded ? format : "0", CultureInfo.InvariantCulture);
    }
}
