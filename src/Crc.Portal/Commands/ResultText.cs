using System.Text;
using Crc.Data.Analyses;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Commands;

/// <summary>A result's sentences and tables as plain text for a terminal.</summary>
internal static class ResultText
{
    private const int Width = 110;
    private const int ModelsShown = 20;

    /// <summary>Prints the result as text, or as one JSON object.</summary>
    public static void Show(this Terminal terminal, Findings findings, bool asJson)
    {
        var presenter = ResultPresenter.For(findings);
        if (asJson)
        {
            terminal.WriteJson(json => presenter.WriteJson(json, linkageCautions: []));
        }
        else
        {
            Write(terminal.Output, presenter.Present(study: null, ModelsShown).All());
        }
    }

    public static void Write(TextWriter output, IEnumerable<Block> blocks)
    {
        var paragraphs = blocks.Select(block => string.Join(Environment.NewLine, Lines(block))).Where(text => text.Length > 0);
        output.WriteLine(string.Join(Environment.NewLine + Environment.NewLine, paragraphs));
    }

    private static IEnumerable<string> Lines(Block block) => block switch
    {
        Heading heading => [heading.Text.ToUpper(Language.Current.Culture)],
        Facts facts => facts.Items.Select(fact => $"  {fact.Name}: {fact.Value}"),
        Paragraph paragraph => Wrap(paragraph.Text),
        Callout callout => Wrap(callout.Text, "! "),
        Bullets bullets => bullets.Items.SelectMany(item => Wrap(item, "- ")),
        KeyFigures figures => figures.Items.Select(Line),
        Table table => [table.Caption, .. Grid(table), .. Wrap(table.Note ?? "", "  ")],
        _ => [],
    };

    private static string Line(KeyFigure figure) =>
        figure.Note is null ? $"  {figure.Label}: {figure.Value}" : $"  {figure.Label}: {figure.Value} ({figure.Note})";

    private static IEnumerable<string> Grid(Table table)
    {
        Row[] rows = [new([.. table.Columns.Select(column => column.Header)]), .. table.Rows];
        int[] widths = [.. table.Columns.Select((_, column) => rows.Max(row => row.Cells[column].Draw().Length))];
        string Padded(Cell cell, int column) =>
            table.Columns[column].IsNumber ? cell.Draw().PadLeft(widths[column]) : cell.Draw().PadRight(widths[column]);

        return rows.Select(row => ((row.IsEmphasised ? "> " : "  ") + string.Join("  ", row.Cells.Select(Padded))).TrimEnd());
    }

    private static IEnumerable<string> Wrap(string text, string marker = "")
    {
        var line = new StringBuilder(marker);
        foreach (var word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > marker.Length && line.Length + word.Length > Width)
            {
                yield return line.ToString().TrimEnd();
                line.Clear().Append(' ', marker.Length);
            }

            line.Append(word).Append(' ');
        }

        if (line.Length > marker.Length)
        {
            yield return line.ToString().TrimEnd();
        }
    }
}
