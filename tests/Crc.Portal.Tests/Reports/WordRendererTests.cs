using Crc.Data.Reports;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Print;
using Crc.Portal.Reports.Word;
using Crc.Portal.Tests.Localization;
using static Crc.Portal.Tests.Reports.SampleReports;
using W = DocumentFormat.OpenXml.Wordprocessing;
using Wp = DocumentFormat.OpenXml.Drawing.Wordprocessing;
using Wpg = DocumentFormat.OpenXml.Office2010.Word.DrawingGroup;

namespace Crc.Portal.Tests.Reports;

public sealed class WordRendererTests
{
    [Fact]
    public void A_report_with_every_kind_of_block_is_valid_and_loses_no_text()
    {
        var districts = ChartDistricts("A district with a name that is too long for one line, in any type");
        var report = EveryBlock with { Body = [.. EveryBlock.Body, districts] };

        var docx = WordRenderer.Render(report);

        var text = WordFile.ReadText(docx);
        Assert.Empty(WordFile.Validate(docx));
        Assert.All(report.ListTexts().SelectMany(printed => printed.Split('\n')), line => Assert.Contains(line, text));
    }

    [Fact]
    public void Headings_captions_and_lists_have_Words_own_styles_and_the_contents_lead_to_the_sections()
    {
        using var file = WordFile.Open(WordRenderer.Render(EveryBlock));
        var main = file.MainDocumentPart!;
        var styles = main.StyleDefinitionsPart!.Styles!.Elements<W.Style>().ToDictionary(style => style.StyleId!.Value!);
        var byStyle = main.Document!.Descendants<W.Paragraph>()
            .ToLookup(paragraph => styles[paragraph.ParagraphProperties!.ParagraphStyleId!.Val!].StyleName!.Val!.Value);
        IEnumerable<string> Read(string style) => byStyle[style].Select(paragraph => paragraph.InnerText);

        Assert.Equal(["A report"], Read("Title"));
        Assert.Equal(["1. Results", "Annex A. Models"], Read("heading 1"));
        Assert.Equal(["Main points", "By district"], Read("heading 2"));
        Assert.Equal(["One point.", "Another point."], Read("List Bullet"));
        Assert.NotNull(styles["ListBullet"].StyleParagraphProperties!.NumberingProperties);
        Assert.NotNull(byStyle["heading 1"].Last().ParagraphProperties!.PageBreakBefore);
        Assert.Equal(["Sources", "Table 1. Districts", "Figure 1. People seen, by the lists that they are on"], Read("caption"));
        Assert.Equal(
            [@"SEQ Table \* ARABIC", @"SEQ Figure \* ARABIC"],
            main.Document.Descendants<W.SimpleField>().Select(field => field.Instruction!.Value));
        Assert.Equal(
            byStyle["heading 1"].Select(heading => heading.GetFirstChild<W.BookmarkStart>()!.Name!.Value),
            byStyle["toc 1"].Select(entry => entry.GetFirstChild<W.Hyperlink>()!.Anchor!.Value));
    }

    [Fact]
    public void A_table_repeats_its_header_and_a_chart_is_editable_shapes_with_alternative_text()
    {
        using var file = WordFile.Open(WordRenderer.Render(EveryBlock));
        var document = file.MainDocumentPart!.Document!;

        var rows = document.Descendants<W.Table>().Last().Elements<W.TableRow>().ToList();
        Assert.Equal([true, false, false], rows.Select(row => row.Descendants<W.TableHeader>().Any()));
        Assert.Equal(["North", "1,235", "1,000 to 1,500"], rows[1].Elements<W.TableCell>().Select(cell => cell.InnerText));
        Assert.Collection(
            document.Descendants<Wp.DocProperties>().Select(drawing => drawing.Description!.Value),
            logo => Assert.Equal("Logo: Ministry of Health", logo),
            chart => Assert.StartsWith("Each outline is a list.", chart));
        var labels = Assert.Single(document.Descendants<Wpg.WordprocessingGroup>()).Descendants<W.Text>().Select(label => label.Text);
        Assert.Equal(["119", "19", "313", "Association", "Hospital"], labels.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_file_has_its_language_properties_paper_and_page_numbers()
    {
        using var file = WordFile.Open(WordRenderer.Render(EveryBlock with { Language = TestLanguage.French() }, PaperSize.Letter));
        var main = file.MainDocumentPart!;

        Assert.Equal("fr", main.StyleDefinitionsPart!.Styles!.DocDefaults!.Descendants<W.Languages>().Single().Val);
        Assert.Equal(("A report", "Ministry of Health"), (file.PackageProperties.Title, file.PackageProperties.Creator));
        Assert.Equal(12240u, main.Document!.Descendants<W.PageSize>().Single().Width!.Value);
        Assert.Equal(
            ["PAGE", "NUMPAGES"], main.FooterParts.Single().Footer!.Descendants<W.SimpleField>().Select(field => field.Instruction!.Value));
    }

    [Fact]
    public void A_users_text_stays_text_whatever_was_pasted_into_it()
    {
        const string pasted = "<w:p> \uFFFFDATE\uFFFF\u0001 Sankt\u2011Peter 北京 🙂";
        var table = new Table(pasted, [new(pasted)], [new([pasted])]);

        var docx = WordRenderer.Render(Report(new Heading(pasted), table) with { Title = pasted, Summary = [table] });

        using var file = WordFile.Open(docx);
        Assert.Empty(WordFile.Validate(docx));
        Assert.Contains("Table 1. <w:p> DATE Sankt\u2011Peter 北京 🙂", WordFile.ReadText(docx));
        Assert.Single(file.MainDocumentPart!.Document!.Descendants<W.SimpleField>());
    }
}
