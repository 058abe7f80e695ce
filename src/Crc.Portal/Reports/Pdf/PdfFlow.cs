using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using MigraDocCore.DocumentObjectModel;
using Paragraph = Crc.Portal.Reports.Content.Paragraph;
using SetParagraph = MigraDocCore.DocumentObjectModel.Paragraph;

namespace Crc.Portal.Reports.Pdf;

/// <summary>Sets blocks one after another down the pages of a section.</summary>
/// <param name="onNewPage">The headings that are to start a page.</param>
internal sealed class PdfFlow(Section section, double width, IReadOnlyList<string> onNewPage)
{
    /// <summary>Leaves room on the page for a caption and a note.</summary>
    private const double MaxChartHeight = 560;

    private const double PointsPerPixel = 0.7;

    private readonly PdfTables tables = new(section, width);

    public static double GetScale(Chart chart) => Math.Min(PointsPerPixel, MaxChartHeight / chart.HeightAt(Chart.DefaultWidth));

    public void Add(IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
        {
            Add(block);
        }
    }

    /// <summary>Drops the space below the last block, which could otherwise start an empty page.</summary>
    public void End()
    {
        if (section.Elements.LastObject is SetParagraph { Tag: null } last && last.Elements.Count == 0)
        {
            section.Elements.RemoveObjectAt(section.Elements.Count - 1);
        }
    }

    public SetParagraph Write(string text, string style)
    {
        var font = section.Document.Styles[style].Font;
        return section.AddParagraph(LineBreaks.Fit(text, width - 20, font.Size, font.Bold), style);
    }

    private void Add(Block block)
    {
        switch (block)
        {
            case Heading heading:
                Add(heading);
                break;
            case Paragraph paragraph:
                Write(paragraph.Text, GetStyle(paragraph));
                break;
            case Callout callout:
                Add(callout);
                break;
            case Bullets bullets:
                Add(bullets);
                break;
            case Facts facts:
                tables.Add(facts);
                Skip();
                break;
            case KeyFigures figures:
                tables.Add(figures);
                Skip();
                break;
            case Table table:
                tables.Add(table);
                Write(table.Note ?? "", PdfStyles.Note);
                break;
            case Figure figure:
                Add(figure);
                break;
            default:
                throw new ArgumentException($"A {block.GetType().Name} has no PDF form.", nameof(block));
        }
    }

    private static string GetStyle(Paragraph paragraph) => paragraph.Style switch
    {
        ParagraphStyle.Lead => PdfStyles.Lead,
        ParagraphStyle.Note => PdfStyles.Note,
        _ => StyleNames.Normal,
    };

    private void Add(Heading heading)
    {
        var line = Write(heading.Text, heading.Level == 1 ? StyleNames.Heading1 : StyleNames.Heading2);
        line.AddBookmark(heading.Text);
        line.Tag = heading;
        line.Format.PageBreakBefore = onNewPage.Contains(heading.Text);
    }

    private void Add(Bullets bullets)
    {
        foreach (var item in bullets.Items)
        {
            section.AddParagraph("•\t" + LineBreaks.Fit(item, width - 20, PdfStyles.BodySize), PdfStyles.Bullet);
        }
    }

    private void Add(Callout callout)
    {
        var isWarning = callout.Kind != CalloutKind.Information;
        var format = Write(callout.Text, StyleNames.Normal).Format;
        format.Shading.Color = isWarning ? PdfStyles.WarningTint : PdfStyles.AccentTint;
        format.Borders.Left.Width = 2.5;
        format.Borders.Left.Color = isWarning ? PdfStyles.Warning : PdfStyles.Accent;
        format.Borders.Top.Color = format.Shading.Color;
        format.Borders.Bottom.Color = format.Shading.Color;
        format.Borders.DistanceFromLeft = 7;
        format.Borders.DistanceFromTop = 4;
        format.Borders.DistanceFromBottom = 4;
        format.LeftIndent = 10;
        format.SpaceBefore = 4;
        format.KeepTogether = true;
    }

    /// <summary>Keeps an empty line as tall as the chart. <see cref="PdfRenderer"/> draws into it once the pages are laid out.</summary>
    private void Add(Figure figure)
    {
        Write(figure.Caption, PdfStyles.Caption);
        var space = Skip(figure.Chart.HeightAt(Chart.DefaultWidth) * GetScale(figure.Chart));
        space.Tag = figure.Chart;
        space.Format.KeepWithNext = true;
        Write(figure.HowToRead, PdfStyles.Note).Format.KeepTogether = true;
    }

    private SetParagraph Skip(double height = 9)
    {
        var space = section.AddParagraph();
        space.Format.LineSpacingRule = LineSpacingRule.Exactly;
        space.Format.LineSpacing = height;
        space.Format.SpaceAfter = 0;
        return space;
    }
}
