using System.Text.RegularExpressions;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Fonts;
using MigraDocCore.DocumentObjectModel;

namespace Crc.Portal.Reports.Pdf;

/// <summary>The line at the foot of every page: the report's title and imprint, and the page number.</summary>
internal static partial class PdfFooter
{
    private const double PageNumberRoom = 80;

    // Page numbers are not known until the pages are laid out. These private-use characters hold their places in the translation.
    private const string PageMark = "\uE000";
    private const string PageCountMark = "\uE001";

    public static void Add(Section section, ReportDocument report, double width)
    {
        var titleRoom = width - Typeface.Width(report.Imprint, PdfStyles.FooterSize) - PageNumberRoom;
        var title = Typeface.Shorten(report.Title, PdfStyles.FooterSize, titleRoom);
        var footer = section.Footers.Primary.AddParagraph($"{title} · {report.Imprint}\t");
        foreach (var part in Marks().Split(T($"Page {PageMark} of {PageCountMark}")))
        {
            switch (part)
            {
                case PageMark:
                    footer.AddPageField();
                    break;
                case PageCountMark:
                    footer.AddNumPagesField();
                    break;
                case not "":
                    footer.AddText(part);
                    break;
            }
        }
    }

    [GeneratedRegex($"({PageMark}|{PageCountMark})")]
    private static partial Regex Marks();
}
