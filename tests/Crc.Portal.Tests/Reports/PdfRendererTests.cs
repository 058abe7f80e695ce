using System.Globalization;
using Crc.Analysis.Tables;
using Crc.Data.Reports;
using Crc.Portal.Localization;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Pdf;
using Crc.Tests.Support;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Tokens;

namespace Crc.Portal.Tests.Reports;

public sealed class PdfRendererTests
{
    [Fact]
    public void Accents_Greek_Cyrillic_and_markup_come_back_as_written()
    {
        const string text = "Zoë Weiß, Łódź, Αθήνα, Київ <b>−3.5</b>";

        Assert.Contains(text, PdfText.Of(Render(new Paragraph(text))));
    }

    [Fact]
    public void The_contents_give_the_page_of_each_section_and_a_long_table_repeats_its_header()
    {
        var table = new Table(
            "Long", [new("Pattern"), Column.Number("People")], [.. Enumerable.Range(1, 120).Select(row => new Row(["A", $"{row}"]))]);
        using var pdf = PdfDocument.Open(Render(new Heading("Tables"), table, new Heading("Discussion"), new Paragraph("Last words.")));
        var pages = pdf.GetPages().Select(page => page.Text).ToList();

        Assert.Matches($@"2\. ?Discussion\.+{pages.FindIndex(page => page.Contains("Last")) + 1}", pages[1]);
        Assert.True(pages.Count(page => page.Contains("Pattern")) >= 3);
        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        Assert.Equal(["Contents", "1. Tables", "2. Discussion"], bookmarks.Roots.Select(bookmark => bookmark.Title));
    }

    [Theory]
    [InlineData(nameof(PaperSize.A4), 595)]
    [InlineData(nameof(PaperSize.Letter), 612)]
    public void Nothing_crosses_the_margins_with_twelve_lists_and_very_long_names(string paper, int width)
    {
        string[] names = [.. Enumerable.Range(1, 12).Select(list => $"Suchtberatungsstelle{list}")];
        var wide = new Table("Wide", [.. names.Select(Column.Number)], [new([.. names.Select(_ => "1,234,567")])]);
        var overlaps = OverlapChart.Create(CaptureTable.Unstratified(names, [.. Enumerable.Range(0, 1 << 12).Select(cell => (long)cell)]));
        var report = Report(wide, overlaps, new Paragraph(new string('W', 300)), new Facts([new("Name", new string('W', 300))]));

        using var pdf = PdfDocument.Open(PdfRenderer.Render(report, Enum.Parse<PaperSize>(paper)));

        Assert.Equal(width, Math.Round(pdf.GetPage(1).Width));
        Assert.All(pdf.GetPages().SelectMany(page => page.Letters), letter => Assert.InRange(letter.EndBaseLine.X, 55, width - 55));
    }

    [Fact]
    public void A_heading_and_a_caption_stay_on_the_page_of_their_table()
    {
        var blocks = Enumerable.Range(1, 14).SelectMany(number => (Block[])
        [
            new Heading($"Heading{number}X", Level: 2),
            new Table($"Caption{number}X", [new("Name")], [.. Enumerable.Repeat(new Row([$"Cell{number}X"]), number)]),
        ]);
        using var pdf = PdfDocument.Open(Render([.. blocks]));
        int PageOf(string word) => pdf.GetPages().First(page => page.Text.Contains(word)).Number;

        Assert.All(Enumerable.Range(1, 14), number =>
            Assert.Equal([PageOf($"Cell{number}X"), PageOf($"Cell{number}X")], [PageOf($"Heading{number}X"), PageOf($"Caption{number}X")]));
    }

    [Fact]
    public void The_last_page_is_never_empty_however_nearly_the_report_fills_it() => Assert.All(Enumerable.Range(25, 70), rows =>
    {
        using var pdf = PdfDocument.Open(Render(new Facts([.. Enumerable.Repeat(new Fact("Program", "Last words"), rows)])));

        Assert.Contains("Last", pdf.GetPage(pdf.NumberOfPages).Text);
    });

    [Fact]
    public void A_chart_is_vectors_with_real_text()
    {
        var bytes = Render(OverlapChart.Create(CaptureTable.Unstratified(["Hospital", "Association"], [0, 313, 19, 119])));
        using var pdf = PdfDocument.Open(bytes);

        Assert.Empty(pdf.GetPages().SelectMany(page => page.GetImages()));
        Assert.All(["Association", "313", "119"], text => Assert.Contains(text, PdfText.Of(bytes)));
    }

    [Fact]
    public void A_report_states_its_language_and_numbers_its_pages_and_axes_in_it()
    {
        const string translations = """
            msgid ""
            msgstr "Language: de\nPlural-Forms: nplurals=2; plural=(n != 1);\n"

            msgid "Page {0} of {1}"
            msgstr "Von {1} Seiten die {0}."
            """;
        var culture = new CultureInfo("") { NumberFormat = { NumberGroupSeparator = ".", NumberDecimalSeparator = "," } };
        using var german = Language.FromPoFile(translations, culture).Use();

        var bytes = Render(new Figure("Schätzung", IntervalChart.Create([new("A", 3000, 2000, 5000)], "Personen"), ""));

        using var pdf = PdfDocument.Open(bytes);
        Assert.Equal("de", Assert.IsType<StringToken>(pdf.Structure.Catalog.CatalogDictionary.Data["Lang"]).Data);
        Assert.All(["Von 2 Seiten die 1.", "4.000"], text => Assert.Contains(text, PdfText.Of(bytes)));
    }

    private static ReportDocument Report(params Block[] body) => new("Test", "A report", "Testshire, 2025", "Draft", [], body);

    private static byte[] Render(params Block[] body) => PdfRenderer.Render(Report(body));
}
