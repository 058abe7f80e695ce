using Crc.Data.Reports;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Fonts;
using Crc.Portal.Reports.Print;
using PdfSharp.Pdf;
using PdfSharp.UniversalAccessibility;

namespace Crc.Portal.Reports.Pdf;

/// <summary>Turns a report into a tagged PDF: its blocks are cut into strips, which are shared among pages and then drawn.</summary>
internal static class PdfRenderer
{
    /// <summary>A word processor sets the same page a little differently, and must fit it too.</summary>
    private const double FirstPageShare = 0.96;

    public static byte[] Render(ReportDocument report, PaperSize size = PaperSize.A4)
    {
        using var language = report.Language.Use();
        var paper = Paper.FromSize(size);
        var flow = new PdfFlow(paper);
        var pages = Pagination.Paginate([.. SetFirstPage(report, flow, paper), .. SetBody(report, flow, paper)], paper.TextHeight);
        lock (Typeface.Gate)
        {
            using var document = new PdfDocument();
            document.Info.Title = report.Title;
            document.Info.Subject = report.Subtitle;
            document.Info.Author = report.Issuer.Organisation ?? "";
            document.Info.Creator = "CRC Portal";
            document.PageMode = PdfPageMode.UseOutlines;
            UAManager.ForDocument(document).SetDocumentLanguage(report.Language.Code);
            Draw(document, pages, paper, PrintedLook.WriteFooter(report, paper));

            using var bytes = new MemoryStream();
            document.Save(bytes, closeStream: false);
            return bytes.ToArray();
        }
    }

    /// <summary>Whether the masthead and the summary take one page. Nothing is drawn.</summary>
    public static bool FitsFirstPage(ReportDocument report, PaperSize size)
    {
        var paper = Paper.FromSize(size);
        return Pagination.Paginate(SetFirstPage(report, new PdfFlow(paper), paper), FirstPageShare * paper.TextHeight).Count == 1;
    }

    /// <summary>The report's characters that the PDF cannot print as they are. The web page and the Word file show them all.</summary>
    public static IReadOnlyList<Substitute> FindUndrawable(ReportDocument report) => [.. Substitutes.FindInexact(report.ListTexts())];

    private static IEnumerable<Strip> SetFirstPage(ReportDocument report, PdfFlow flow, Paper paper) =>
        [.. new PdfFrontMatter(paper.TextWidth).SetMasthead(report), .. flow.Set(report.Summary)];

    private static IEnumerable<Strip> SetBody(ReportDocument report, PdfFlow flow, Paper paper)
    {
        var body = report.NumberedBody();
        IEnumerable<Strip> contents = report.HasContents
            ? [.. flow.Set(new Heading(T("Contents"))), .. new PdfFrontMatter(paper.TextWidth).SetContents(body)]
            : [];
        return contents.Concat(flow.Set(body)).Select((strip, index) => index == 0 ? strip with { StartsPage = true } : strip);
    }

    private static void Draw(PdfDocument document, IReadOnlyList<IReadOnlyList<PlacedStrip>> pages, Paper paper, string[] footer)
    {
        var surface = new PdfSurface(document, paper, NumberHeadings(pages));
        var footerLine = paper.Height - Paper.FooterDistance - TextStyle.Footer.LineHeight;
        foreach (var (index, page) in pages.Index())
        {
            var next = pages.ElementAtOrDefault(index + 1)?.First(placed => !placed.IsRepeated).Strip;
            var number = T($"Page {index + 1} of {pages.Count}");
            surface.DrawPage(page, next, drawFooter: () =>
            {
                surface.Write(footer, TextStyle.Footer, 0, footerLine - TextStyle.Footer.LineHeight);
                surface.Write([number], TextStyle.Footer, paper.TextWidth, footerLine, isAlignedRight: true);
            });
        }
    }

    /// <summary>Two headings can read the same, so they are told apart by reference.</summary>
    private static Dictionary<Heading, int> NumberHeadings(IReadOnlyList<IReadOnlyList<PlacedStrip>> pages)
    {
        var numbers = new Dictionary<Heading, int>(ReferenceEqualityComparer.Instance);
        foreach (var (index, page) in pages.Index())
        {
            foreach (var heading in page.Select(placed => placed.Strip.Bookmark).OfType<Heading>())
            {
                numbers[heading] = index + 1;
            }
        }

        return numbers;
    }
}
