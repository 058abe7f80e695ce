using Crc.Data.Reports;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Fonts;
using MigraDocCore.DocumentObjectModel;
using MigraDocCore.Rendering;
using PdfSharpCore.Drawing;

namespace Crc.Portal.Reports.Pdf;

/// <summary>Turns a report into PDF: its pages, title, contents and footer.</summary>
internal static class PdfRenderer
{
    private const double Margin = 62;

    public static byte[] Render(ReportDocument report, PaperSize paper = PaperSize.A4)
    {
        lock (Typeface.Gate)
        {
            var renderer = LayOut(report, paper, onNewPage: []);
            renderer.RenderPages(1, renderer.PageCount);
            DrawCharts(renderer);

            using var bytes = new MemoryStream();
            renderer.PdfDocument.Info.Creator = "CRC Portal";
            renderer.PdfDocument.Save(bytes, closeStream: false);
            return bytes.ToArray();
        }
    }

    /// <summary>MigraDoc cannot keep a heading with a table, so a heading that ends a page is moved and the layout is redone.</summary>
    private static PdfDocumentRenderer LayOut(ReportDocument report, PaperSize paper, IReadOnlyList<string> onNewPage)
    {
        var renderer = new PdfDocumentRenderer(unicode: true)
        {
            Document = Compose(report, paper, onNewPage),
            Language = Language.Current.Code,
        };
        renderer.PrepareRenderPages();
        var stranded = Enumerable.Range(1, renderer.PageCount)
            .Select(page => renderer.DocumentRenderer.GetRenderInfoFromPage(page)?.LastOrDefault()?.DocumentObject.Tag)
            .OfType<Heading>()
            .FirstOrDefault(heading => !onNewPage.Contains(heading.Text));
        return stranded is null ? renderer : LayOut(report, paper, [.. onNewPage, stranded.Text]);
    }

    private static Document Compose(ReportDocument report, PaperSize paper, IReadOnlyList<string> onNewPage)
    {
        var pageWidth = paper == PaperSize.A4 ? 595.28 : 612;
        var pageHeight = paper == PaperSize.A4 ? 841.89 : 792;
        var width = pageWidth - (2 * Margin);
        var document = new Document { Info = { Title = report.Title, Subject = report.Subtitle } };
        PdfStyles.Define(document, width);

        var section = document.AddSection();
        var page = section.PageSetup;
        page.PageWidth = pageWidth;
        page.PageHeight = pageHeight;
        page.FooterDistance = 30;
        page.LeftMargin = Margin;
        page.RightMargin = Margin;
        page.TopMargin = 56;
        page.BottomMargin = Margin;
        PdfFooter.Add(section, report, width);

        var flow = new PdfFlow(section, width, onNewPage);
        var body = report.NumberedBody();
        AddTitle(flow, report);
        flow.Add(report.Summary);
        if (report.HasContents)
        {
            AddContents(flow, body);
        }
        else
        {
            section.AddPageBreak();
        }

        flow.Add(body);
        flow.End();
        return document;
    }

    private static void AddTitle(PdfFlow flow, ReportDocument report)
    {
        var band = flow.Write(report.Kind, PdfStyles.Kind).Format.Borders;
        band.Top.Width = 5;
        band.Top.Color = PdfStyles.Accent;
        band.DistanceFromTop = 8;
        flow.Write(report.Title, PdfStyles.Title);
        flow.Write(report.Subtitle, PdfStyles.Subtitle);
        flow.Write(report.Imprint, PdfStyles.Note).Format.SpaceAfter = 14;
    }

    private static void AddContents(PdfFlow flow, IEnumerable<Block> body)
    {
        flow.Write(T("Contents"), StyleNames.Heading1).Format.PageBreakBefore = true;
        foreach (var heading in body.OfType<Heading>().Where(heading => heading.Level == 1))
        {
            var link = flow.Write("", PdfStyles.ContentsEntry).AddHyperlink(heading.Text);
            link.AddText(heading.Text + "\t");
            link.AddPageRefField(heading.Text);
        }
    }

    /// <summary>MigraDoc takes only bitmaps, so each chart is drawn afterwards into the space that was kept for it.</summary>
    private static void DrawCharts(PdfDocumentRenderer renderer)
    {
        for (var number = 1; number <= renderer.PdfDocument.PageCount; number++)
        {
            using var page = XGraphics.FromPdfPage(renderer.PdfDocument.Pages[number - 1]);
            foreach (var placed in renderer.DocumentRenderer.GetRenderInfoFromPage(number) ?? [])
            {
                if (placed.DocumentObject.Tag is Chart chart)
                {
                    var area = placed.LayoutInfo.ContentArea;
                    PdfCanvas.Draw(chart, page, new XPoint(area.X, area.Y), PdfFlow.GetScale(chart));
                }
            }
        }
    }
}
