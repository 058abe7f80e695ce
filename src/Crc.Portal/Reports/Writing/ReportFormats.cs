using Crc.Data.Reports;
using Crc.Portal.Reports.Pdf;
using Crc.Portal.Reports.Web;
using Crc.Portal.Reports.Word;

namespace Crc.Portal.Reports.Writing;

internal static class ReportFormats
{
    /// <summary>One edition in every format. All are drawn from the same document, so none can show what another hides.</summary>
    public static ReportFile Render(Guid reportId, EditionDocument edition, PaperSize paper) => new()
    {
        ReportId = reportId,
        Edition = edition.Edition,
        AgencyId = edition.AgencyId,
        Pdf = PdfRenderer.Render(edition.Document, paper),
        Word = WordRenderer.Render(edition.Document, paper),
        Web = HtmlReport.Publish(edition.Document, edition.InEnglish).Zip,
    };
}
