using ClosedXML.Excel;
using Crc.Data.Import.Tables;
using Crc.Portal.Features.Tables;
using Crc.Portal.Localization;
using Crc.Portal.Tests.Analyses;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Tables;

public sealed class DistrictWorkbookTests(Portals portals)
{
    [Theory]
    [InlineData("false", "50,40,30,9,8,7,3", "20,,22,,5,,")]
    [InlineData("true", "70,59,48,9,8,7,3", "25,,27,,5,,")]
    public async Task The_filled_workbook_gives_the_table_and_the_population(string listTotals, string hill, string vale)
    {
        var desk = await AnalysisDesk.OpenAsync(portals, Database.Sqlite);
        var page = await desk.GetAsync("table");
        var empty = await page.SubmitAsync("Download the workbook", ("TemplateLists", "Ring, Band, Poll"), ("ListTotals", listTotals));

        var filled = Fill(empty.Bytes, $"Hill,,,,{hill},41000", $"Vale,,,,{vale},23000");
        var saved = await page.SubmitAsync("Save the table", new Upload("Input.File", "districts.xlsx", filled));

        Assert.Empty(saved.Errors);
        Assert.Contains("194 people are on at least one of 3 lists.", saved.Text);
        Assert.Contains("It is divided by District.", saved.Text);
        Assert.Contains("The list \"Band\" was read as not used in the rows that have no counts for it: 9.", saved.Text);
        Assert.Contains("64,000", (await desk.GetAsync("population")).Text);
    }

    [Theory]
    [InlineData("Capture 1, Capture 2")]
    [InlineData("A, B, C, D, E, F")]
    [InlineData("Police, Police station, =Clinic, Drug and alcohol service")]
    public async Task Every_column_of_the_workbook_is_read_back(string lists)
    {
        var desk = await AnalysisDesk.OpenAsync(portals, Database.Sqlite);
        var page = await desk.GetAsync("table");
        var count = lists.Split(',').Length;
        var cells = (1 << count) - 1;

        var empty = await page.SubmitAsync("Download the workbook", ("TemplateLists", lists));
        var filled = Fill(empty.Bytes, $"Hill,,,,{string.Join(',', Enumerable.Repeat(10, cells))}");
        var saved = await page.SubmitAsync("Save the table", new Upload("Input.File", "districts.xlsx", filled));

        Assert.Contains($"{10 * cells} people are on at least one of {count} lists.", saved.Text);
    }

    [Theory]
    [InlineData("es", "A, B", false, "50,40,9", "Ambas listas", 99)]
    [InlineData("es", "A, B, C", false, "50,40,30,9,8,7,3", "Las 3 listas", 147)]
    [InlineData("es", "A, B, C", true, "70,59,48,9,8,7,3", "Total A", 147)]
    [InlineData("fr", "A, B", false, "50,40,9", "Les deux listes", 99)]
    [InlineData("fr", "A, B, C", false, "50,40,30,9,8,7,3", "Les 3 listes", 147)]
    [InlineData("fr", "A, B, C", true, "70,59,48,9,8,7,3", "A au total", 147)]
    public void A_translated_workbook_is_read_back(string code, string lists, bool listTotals, string counts, string heading, int people)
    {
        using var language = Language.Find(code)!.Use();
        var empty = new DistrictTemplate(new() { Lists = lists }, listTotals).WriteWorkbook();

        var reading = CaptureTableReader.Read(Fill(empty, $"Hill,,,,{counts},41000", $"Vale,,,,{counts},23000"), new()).Value;

        using var workbook = new XLWorkbook(new MemoryStream(empty));
        Assert.Contains(heading, workbook.Worksheets.Single().LastRowUsed()!.CellsUsed().Select(cell => cell.GetString()));
        Assert.Equal(lists.Split(", "), reading.Table.Lists);
        Assert.Equal(2 * people, reading.Table.Observed);
        Assert.Equal(64_000, reading.Population!.Total());
    }

    [Theory]
    [InlineData("Ring", "Name from two to 6 lists")]
    [InlineData("A, B, AB", "Headings made from these names could be misread")]
    public async Task Names_that_make_no_workbook_are_refused(string lists, string error)
    {
        var desk = await AnalysisDesk.OpenAsync(portals, Database.Sqlite);

        var page = await (await desk.GetAsync("table")).SubmitAsync("Download the workbook", ("TemplateLists", lists));

        Assert.Contains(error, page.Errors);
    }

    private static byte[] Fill(byte[] template, params string[] rows)
    {
        using var workbook = new XLWorkbook(new MemoryStream(template));
        var sheet = workbook.Worksheets.Single();
        var first = sheet.LastRowUsed()!.RowNumber() + 1;
        foreach (var (row, text) in rows.Index())
        {
            foreach (var (column, cell) in text.Split(',').Index().Where(cell => cell.Item is not ""))
            {
                sheet.Cell(first + row, column + 1).Value = int.TryParse(cell, out var number) ? number : cell;
            }
        }

        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }
}
