using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Fonts;
using MigraDocCore.DocumentObjectModel;
using Grid = MigraDocCore.DocumentObjectModel.Tables.Table;
using GridCell = MigraDocCore.DocumentObjectModel.Tables.Cell;
using GridRow = MigraDocCore.DocumentObjectModel.Tables.Row;

namespace Crc.Portal.Reports.Pdf;

/// <summary>Sets the blocks that are grids: tables, lists of facts, and key figures.</summary>
internal sealed class PdfTables(Section section, double width)
{
    /// <summary>A table up to this long is never split between pages.</summary>
    private const int MaxUnsplitRows = 16;

    private const int MinRowsOnAPage = 4;
    private const double FactNameWidth = 110;

    /// <summary>A row cannot be split between pages, so a long value is set as several rows.</summary>
    private const int MaxLinesInARow = 12;

    public void Add(Table table)
    {
        var layout = ColumnWidths.Compute(table, width);
        var grid = AddGrid(layout.Widths, padding: 2.2);
        AddCaption(grid, table.Caption);
        var header = AddRow(grid, table, layout, [.. table.Columns.Select(column => column.Header)], isBold: true);
        header.HeadingFormat = true;
        header.VerticalAlignment = MigraDocCore.DocumentObjectModel.Tables.VerticalAlignment.Bottom;
        header.Borders.Bottom.Width = 0.9;
        header.Borders.Bottom.Color = PdfStyles.Ink;

        foreach (var row in table.Rows)
        {
            var line = AddRow(grid, table, layout, [.. row.Cells.Select(cell => cell.Draw())], row.IsEmphasised);
            var together = table.Rows.Count <= MaxUnsplitRows ? table.Rows.Count : MinRowsOnAPage;
            line.KeepWith = line.Index == header.Index + 1 ? together - 1 : 0;
            Underline(line);
            if (row.IsEmphasised)
            {
                line.Shading.Color = PdfStyles.AccentTint;
            }
        }
    }

    public void Add(Facts facts)
    {
        var grid = AddGrid([FactNameWidth, width - FactNameWidth], padding: 3);
        foreach (var fact in facts.Items)
        {
            var parts = fact.Value.ReplaceLineEndings("\n").Split('\n').Chunk(MaxLinesInARow).ToList();
            foreach (var (index, lines) in parts.Index())
            {
                var row = grid.AddRow();
                Write(row.Cells[0], index == 0 ? fact.Name : "", PdfStyles.CellSize).Format.Font.Color = PdfStyles.Muted;
                Write(row.Cells[1], string.Join('\n', lines), PdfStyles.CellSize);
            }

            Underline(grid.Rows[grid.Rows.Count - 1]);
        }
    }

    public void Add(KeyFigures figures)
    {
        var row = AddGrid([.. figures.Items.Select(_ => width / figures.Items.Count)], padding: 8).AddRow();
        row.Shading.Color = PdfStyles.Wash;
        foreach (var (index, figure) in figures.Items.Index())
        {
            var cell = row.Cells[index];
            cell.Format.LeftIndent = 5;
            cell.Borders.Left.Width = index == 0 ? 0 : 4;
            cell.Borders.Left.Color = Colors.White;
            Write(cell, figure.Label, PdfStyles.CellSize).Format.Font.Color = PdfStyles.Muted;
            var value = cell.AddParagraph(figure.Value);
            value.Style = PdfStyles.KeyFigure;
            value.Format.Font.Size = Math.Min(19, (cell.Column.Width - 20) / Typeface.Width(figure.Value, 1, isBold: true));
            Write(cell, figure.Note ?? "", PdfStyles.CellSize).Format.Font.Color = PdfStyles.Muted;
        }
    }

    private static GridRow AddRow(Grid grid, Table table, ColumnWidths layout, IReadOnlyList<string> cells, bool isBold)
    {
        var row = grid.AddRow();
        foreach (var (index, column) in table.Columns.Index())
        {
            var text = Write(row.Cells[index], cells[index], layout.FontSize, isBold, ColumnWidths.Indent(table, index));
            text.Format.Alignment = column.IsNumber ? ParagraphAlignment.Right : ParagraphAlignment.Left;
        }

        return row;
    }

    private static MigraDocCore.DocumentObjectModel.Paragraph Write(
        GridCell cell, string text, double size, bool isBold = false, double indent = 0)
    {
        var paragraph = cell.AddParagraph(LineBreaks.Fit(text, cell.Column.Width - (2 * ColumnWidths.Padding) - indent, size, isBold));
        paragraph.Style = PdfStyles.Cell;
        paragraph.Format.Font.Size = size;
        paragraph.Format.Font.Bold = isBold;
        if (indent > 0)
        {
            paragraph.Format.LeftIndent = indent;
        }

        return paragraph;
    }

    private static void Underline(GridRow row) => (row.Borders.Bottom.Width, row.Borders.Bottom.Color) = (0.4, PdfStyles.Rule);

    /// <summary>The caption is a row of the table, so that it stays with the table and is repeated on each of its pages.</summary>
    private void AddCaption(Grid grid, string caption)
    {
        var row = grid.AddRow();
        row.HeadingFormat = true;
        row.Cells[0].MergeRight = grid.Columns.Count - 1;
        var text = row.Cells[0].AddParagraph(LineBreaks.Fit(caption, width - 20, PdfStyles.BodySize, isBold: true));
        text.Style = PdfStyles.Caption;
        text.Format.SpaceBefore = 6;
        text.Format.SpaceAfter = 1;
    }

    private Grid AddGrid(IEnumerable<double> widths, double padding)
    {
        var grid = section.AddTable();
        grid.LeftPadding = ColumnWidths.Padding;
        grid.RightPadding = ColumnWidths.Padding;
        grid.TopPadding = padding;
        grid.BottomPadding = padding;
        grid.Rows.LeftIndent = 0;
        foreach (var columnWidth in widths)
        {
            grid.AddColumn(columnWidth);
        }

        return grid;
    }
}
