using System.Globalization;
using Crc.Analysis;
using ExcelDataReader;

namespace Crc.Data.Import.Files;

/// <summary>
/// One sheet of an XLSX or XLS workbook, with each cell as text: dates in ISO form, numbers with the zeros that they show.
/// </summary>
internal sealed class WorkbookSheet(IExcelDataReader reader, int position, bool countsDaysFrom1904) : Sheet
{
    private const int MaxCellsOfAWideSheet = 20_000_000;

    public override string Name { get; } = CellText.Tidy(reader.Name ?? "");

    public override bool IsHidden { get; } = reader.VisibleState is "hidden" or "veryhidden";

    public override bool CountsDaysFrom1904 => countsDaysFrom1904;

    protected override Refusal? ScanRaw(Func<Row, bool> visit)
    {
        if (Workbook.Guard(Rewind).Refusal is { } refusal)
        {
            return refusal;
        }

        var merges = new MergedCells(reader.MergeCells ?? []);
        var showsAnyRow = false;
        for (var number = 1; ; number++)
        {
            var next = Workbook.Guard<NextRow>(() => new NextRow(reader.Read() ? Cells() : null));
            if (next.IsRefused || next.Value.Cells is not { } cells)
            {
                return next.Refusal;
            }

            // The library gives a hidden row no height. Some programs give none to any row, not even to the headings.
            showsAnyRow |= reader.RowHeight > 0 && cells.Length > 0;
            if (!visit(merges.Mark(new Row(number, cells) { IsHidden = showsAnyRow && reader.RowHeight == 0 })))
            {
                return null;
            }
        }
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
        var isTooWide = reader.FieldCount > FileLimits.MaxColumns && (long)reader.FieldCount * reader.RowCount > MaxCellsOfAWideSheet;
        return reader.RowCount > FileLimits.MaxRows ? FileLimits.TooManyRows
            : isTooWide ? FileLimits.TooManyColumns
            : reader.FieldCount;
    }

    private string[] Cells()
    {
        var width = reader.FieldCount;
        while (width > 0 && reader.GetValue(width - 1) is null)
        {
            width--;
        }

        return [.. Enumerable.Range(0, width).Select(Text)];
    }

    private string Text(int column) => reader.GetValue(column) switch
    {
        DateTime { TimeOfDay.Ticks: 0 } date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),

        // In a text file this is a way to write "not known". In a workbook it is a formula that failed, so it gets the mark of one.
        "#N/A" => "#N/A!",
        double number => AsShown(number, reader.GetNumberFormatString(column)),
        int number => AsShown(number, reader.GetNumberFormatString(column)),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
    };

    private static string AsShown(double number, string? format)
    {
        if (!double.IsInteger(number) || Math.Abs(number) >= 1e15)
        {
            return number.ToString(CultureInfo.InvariantCulture);
        }

        var isPadded = format is ['0', '0', ..] && !format.AsSpan().ContainsAnyExcept("0\\- ");
        return ((long)number).ToString(isPadded ? format : "0", CultureInfo.InvariantCulture);
    }

    /// <param name="Cells">Null after the last row.</param>
    private readonly record struct NextRow(string[]? Cells);
}
