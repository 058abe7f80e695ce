using System.Xml.Linq;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Export;
using Crc.Portal.Reports.Print;
using Microsoft.AspNetCore.Html;
using static Crc.Portal.Reports.Web.HtmlElements;

namespace Crc.Portal.Reports.Web;

/// <summary>Turns a whole report into HTML.</summary>
internal sealed class HtmlReport
{
    private readonly ReportDocument report;

    /// <summary>The report's tables in English, which the page offers as CSV. Null for a page that offers none.</summary>
    private readonly List<Table>? offered;

    private readonly List<Sheet> sheets = [];

    private HtmlReport(ReportDocument report, ReportDocument? inEnglish)
    {
        this.report = report;
        offered = inEnglish?.Summary.Concat(inEnglish.Body).Concat(inEnglish.Annex).OfType<Table>().ToList();
    }

    /// <summary>For a page that has a main heading of its own, and no files to link to.</summary>
    public static HtmlString Preview(ReportDocument report)
    {
        using var language = report.Language.Use();
        var html = new HtmlReport(report, inEnglish: null);
        return new(Serialize(html.WriteMasthead(titleTag: "h2"), html.WriteContent()));
    }

    /// <param name="inEnglish">The same report block for block, if it is in another language. Scripts read its tables.</param>
    public static WebEdition Publish(ReportDocument report, ReportDocument? inEnglish = null)
    {
        using var language = report.Language.Use();
        var html = new HtmlReport(report, inEnglish ?? report);
        var masthead = Serialize(html.WriteMasthead(titleTag: "h1"));
        var content = Serialize(html.WriteContent());

        using var english = Language.English.Use();
        return WebEdition.Pack(masthead, content, html.sheets);
    }

    private static string NameSection(int index) => $"section-{index + 1}";

    private static XElement WriteContents(List<Heading> sections) => Element(
        "nav.contents",
        Attribute("aria-labelledby", "contents"),
        Element("h2", Attribute("id", "contents"), T("Contents")),
        Element("ul", sections.Select(WriteEntry)));

    private static XElement WriteEntry(Heading section, int index) =>
        Element("li", Element("a", Attribute("href", $"#{NameSection(index)}"), section.Text));

    private XElement WriteMasthead(string titleTag) => Element(
        "div.report-masthead",
        Attribute("lang", report.Language.Code),
        report.Issuer is { Organisation: null, Logo: null }
            ? null
            : Element("div.issuer", Element("p", report.Issuer.Organisation), WriteLogo()),
        Element("p.kind", report.Kind),
        Element($"{titleTag}.title", report.Title),
        Element("p.subtitle", report.Subtitle),
        Element("p.note", report.Imprint),
        report.Byline is null ? null : Element("p.note", report.Byline));

    /// <summary>The picture is inside the page, so that a later logo does not change a published version.</summary>
    private XElement? WriteLogo() => report.Issuer.Logo is { } logo
        ? Element(
            "img", Attribute("src", $"data:image/png;base64,{Convert.ToBase64String(logo.Png)}"), Attribute("alt", report.DescribeLogo()))
        : null;

    private XElement WriteContent()
    {
        // The first page's headings are in no section, and so come directly below the title.
        var content = Element(
            "div.report-content",
            Attribute("lang", report.Language.Code),
            report.Summary.Select(block => Write(block is Heading heading ? heading with { Level = 1 } : block)));
        var body = report.NumberedBody();
        if (report.HasContents)
        {
            content.Add(WriteContents([.. body.OfType<Heading>().Where(heading => heading.Level == 1)]));
        }

        var sections = 0;
        foreach (var block in body)
        {
            var element = Write(block);
            element.SetAttributeValue("id", block is Heading { Level: 1 } ? NameSection(sections++) : null);
            content.Add(element);
        }

        return content;
    }

    private XElement Write(Block block)
    {
        var element = HtmlBlocks.Write(block);
        if (block is Table table && offered is not null)
        {
            // The first page's tables have no number, so they are counted apart and the others' files keep theirs.
            var onFirstPage = report.Summary.OfType<Table>().Count();
            var name = sheets.Count < onFirstPage ? $"summary-{sheets.Count + 1}" : $"table-{sheets.Count - onFirstPage + 1}";
            using (Language.English.Use())
            {
                sheets.Add(Sheet.FromPrintedTable(name, offered[sheets.Count]));
            }

            var link = Element(
                "a",
                Attribute("href", WebEdition.LinkTo(sheets[^1])),
                T("Download this table (CSV)"),
                Element("span.visually-hidden", $" {table.Caption}"));
            element.Add(Element("p.note", link));
        }

        return element;
    }
}
