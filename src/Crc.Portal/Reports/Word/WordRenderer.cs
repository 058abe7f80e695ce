using Crc.Data.Reports;
using Crc.Portal.Reports.Fonts;
using Crc.Portal.Reports.Print;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using static Crc.Portal.Reports.Word.WordText;
using static Crc.Portal.Reports.Word.WordUnits;
using ReportDocument = Crc.Portal.Reports.Content.ReportDocument;

namespace Crc.Portal.Reports.Word;

/// <summary>Turns a report into a Word file: its parts, properties, pages and footer.</summary>
internal static class WordRenderer
{
    public const string MediaType = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

    public static byte[] Render(ReportDocument report, PaperSize size = PaperSize.A4)
    {
        using var language = report.Language.Use();
        var paper = Paper.FromSize(size);
        using var bytes = new MemoryStream();
        using (var package = WordprocessingDocument.Create(bytes, WordprocessingDocumentType.Document))
        {
            package.PackageProperties.Title = XmlCharacters.Clean(report.Title);
            package.PackageProperties.Subject = XmlCharacters.Clean(report.Subtitle);
            package.PackageProperties.Creator = XmlCharacters.Clean(report.Issuer.Organisation ?? "");
            package.PackageProperties.Description = XmlCharacters.Clean(report.Imprint);
            package.PackageProperties.Language = report.Language.Code;

            var main = package.AddMainDocumentPart();
            main.AddNewPart<StyleDefinitionsPart>().Styles = WordStyles.Create(report.Language.Code, paper);
            main.AddNewPart<NumberingDefinitionsPart>().Numbering = WordStyles.CreateNumbering();
            main.AddNewPart<DocumentSettingsPart>().Settings = CreateSettings();
            var footer = main.AddNewPart<FooterPart>();
            footer.Footer = CreateFooter(PrintedLook.WriteFooter(report, paper));
            var content = new WordBody(paper, new WordDrawings(main)).Write(report);
            main.Document = new Document(new Body([.. content, CreatePage(paper, main.GetIdOfPart(footer))]));
        }

        return bytes.ToArray();
    }

    /// <summary>Without this, Word opens the file in compatibility mode, in which its shapes cannot be edited.</summary>
    private static Settings CreateSettings() => new(new Compatibility(new CompatibilitySetting
    {
        Name = CompatSettingNameValues.CompatibilityMode,
        Uri = "http://schemas.microsoft.com/office/word",
        Val = "15",
    }));

    private static Footer CreateFooter(string[] lines)
    {
        var number = InsertFields(T($"Page {MarkField("PAGE")} of {MarkField("NUMPAGES")}"), fields: 2, name => CreateField(name, "1"));
        return new Footer(CreateParagraph(WordStyle.Footer, [CreateRun(string.Join('\n', lines)), new Run(new TabChar()), .. number]));
    }

    private static SectionProperties CreatePage(Paper paper, string footerId) => new(
        new FooterReference { Type = HeaderFooterValues.Default, Id = footerId },
        new PageSize { Width = (uint)Twips(paper.Width), Height = (uint)Twips(paper.Height) },
        new PageMargin
        {
            Top = Twips(Paper.TopMargin),
            Bottom = Twips(Paper.Margin),
            Left = (uint)Twips(Paper.Margin),
            Right = (uint)Twips(Paper.Margin),
            Header = (uint)Twips(Paper.FooterDistance),
            Footer = (uint)Twips(Paper.FooterDistance),
            Gutter = 0,
        });
}
