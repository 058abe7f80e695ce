using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Pdf;

/// <summary>Shares a page's width among a table's columns, as a browser would. The type shrinks before any word is broken.</summary>
internal sealed record ColumnWidths(double FontSize, IReadOnlyList<double> Widths)
{
    public const double Padding = 3.5;

    private const double SmallestSize = 6;

    public static ColumnWidths Of(Table table, double room)
    {
        var size = PdfStyles.CellSize;
        while (size > SmallestSize && Narrowest(table, size).Sum() > room)
        {
            size -= 0.5;
        }

        var (least, most) = (Narrowest(table, size), Measure(table, size, (text, _) => [text]));
        if (least.Sum() > room)
        {
            return new ColumnWidths(size, CapWidest(least, room));
        }

        if (most.Sum() <= room)
        {
            return new ColumnWidths(size, [.. most.Select(width => width * room / most.Sum())]);
        }

        var share = (room - least.Sum()) / (most.Sum() - least.Sum());
        return new ColumnWidths(size, [.. least.Zip(most, (narrow, wide) => narrow + (share * (wide - narrow)))]);
    }

    /// <summary>Left-aligned text needs a gap after right-aligned figures, or the two read as one.</summary>
    public static double Indent(Table table, int column) =>
        column > 0 && table.Columns[column - 1].IsNumber && !table.Columns[column].IsNumber ? 10 : 0;

    /// <summary>With every header and text wrapped at each space. Numbers, and ranges of them, stay on one line.</summary>
    private static double[] Narrowest(Table table, double size) =>
        Measure(table, size, (text, isNumber) => isNumber ? [text] : LineBreaks.Words(text));

    private static double[] Measure(Table table, double size, Func<string, bool, string[]> lines) =>
    [
        .. table.Columns.Select((column, index) => table.Rows
            .SelectMany(row => lines(row.Cells[index].Draw(), column.IsNumber), (row, line) => Typeface.Width(line, size, row.IsEmphasised))
            .Concat(lines(column.Header, false).Select(line => Typeface.Width(line, size, isBold: true)))
            .DefaultIfEmpty(0)
            .Max() + (2 * Padding) + Indent(table, index) + 1),
    ];

    /// <summary>When not even that fits, only the widest columns give way.</summary>
    private static double[] CapWidest(double[] widths, double room)
    {
        var cap = widths.Max();
        while (widths.Sum(width => Math.Min(width, cap)) > room)
        {
            cap *= 0.98;
        }

        return [.. widths.Select(width => Math.Min(width, cap))];
    }
}
