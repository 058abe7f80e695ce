using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using ClosedXML.Excel;
using Crc.Analysis.SingleList;
using Crc.Data.Analyses;
using Crc.Portal.Reports.Results;
using Crc.Portal.Tests.Analyses;
using Crc.Portal.Tests.Commands;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Reports;

public sealed class ExportTests(Portals portals)
{
    [Fact]
    public async Task The_export_holds_the_table_every_model_the_charts_and_a_script()
    {
        using var zip = await ExportAsync(TestTables.Toulouse);

        // EMCDDA guidelines, appendix I.
        var results = JsonSerializer.Deserialize<JsonElement>(Read(zip, "results.json"));
        Assert.Equal(1378.868, results.GetProperty("selected").GetProperty("hidden").GetDouble(), 3);
        Assert.Contains("1,0,1,79\n", Read(zip, "tables/capture-table.csv"));
        Assert.Equal(1 + 8, Read(zip, "tables/models.csv").Trim().Split('\n').Length);
        Assert.Contains("refit(~ L1 + L2 + L3 + L1:L3, cells)", Read(zip, "refit.R"));
        Assert.Contains(Charts(zip), chart => chart.Descendants().Any(element => element.Value == "389"));

        using var workbook = Workbook(zip);
        Assert.Equal(799, workbook.Worksheet("capture-table").Column(4).CellsUsed().Skip(1).Sum(cell => cell.GetDouble()));
    }

    [Fact]
    public async Task A_table_of_the_report_is_exported_as_unrounded_numbers_with_each_limit_in_its_own_column()
    {
        using var zip = await ExportAsync(TestTables.Toulouse);
        using var workbook = Workbook(zip);
        var pairs = workbook.Worksheets.Single(sheet => sheet.Name.Contains("each-pair", StringComparison.Ordinal));

        // Chapman's estimate and Seber's variance for S1 and S2, which hold 260 and 169 people and share 19.
        var chapman = (261.0 * 170 / 20) - 1;
        var margin = 1.959964 * Math.Sqrt(261.0 * 170 * 241 * 150 / (20 * 20 * 21));
        Assert.Equal("Chapman: lower limit of the 95% confidence interval", pairs.Cell("E1").GetText());
        Assert.Equal(chapman, pairs.Cell("D2").Value.GetNumber(), 1e-9);
        Assert.Equal(chapman - margin, pairs.Cell("E2").Value.GetNumber(), 1e-3);
        Assert.Equal(chapman + margin, pairs.Cell("F2").Value.GetNumber(), 1e-3);
        Assert.Contains("S1 and S2,19,2312.63", Read(zip, "tables/2-estimates-from-each-pair-of-lists.csv"));
    }

    [Fact]
    public async Task A_one_list_export_holds_what_the_command_prints()
    {
        const string Frequencies = "contacts,count\n1,412\n2,61\n3,9\n4,3\n";
        using var scratch = new ScratchFolder();
        var file = Path.Combine(scratch.Path, "contacts.csv");
        await File.WriteAllTextAsync(file, Frequencies);
        var desk = await AnalysisDesk.OpenAsync(portals, Database.Sqlite);
        var result = await (await desk.GetAsync("analyses/one-list")).SubmitAsync("Estimate", ("Frequencies.Text", Frequencies));

        using var zip = new ZipArchive(new MemoryStream((await result.FollowAsync("Export for re-analysis")).Bytes));
        var exported = JsonNode.Parse(Read(zip, "results.json"))!;
        var printed = JsonNode.Parse((await CommandRun.OfAsync("single", file, "--json")).Output)!;

        // Only a study knows its population.
        printed["population"] = 100_000;
        Assert.Equal(485 + (412.0 * 412 / (2 * 61)), (double)exported["chao"]!["total"]!, 1e-9);
        Assert.Equal(printed.ToJsonString(), exported.ToJsonString());
    }

    [Fact]
    public async Task A_list_name_stays_text_in_every_format()
    {
        const string name = "=SUM(1)'); quit() #<b>";
        using var zip = await ExportAsync(TestTables.Toulouse.Replace("S1", name));
        using var workbook = Workbook(zip);

        Assert.StartsWith($"'{name}", Read(zip, "tables/capture-table.csv").TrimStart('"'));
        Assert.Equal(name, workbook.Worksheet("capture-table").Cell(1, 1).GetText());
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
        Assert.DoesNotContain("quit()", Read(zip, "refit.R"));
        Assert.DoesNotContain(Charts(zip).SelectMany(chart => chart.Descendants()), element => element.Name.LocalName == "b");
    }

    [Fact]
    public void An_analysis_without_any_table_still_exports_its_estimate()
    {
        var multiplier = Multiplier.FromRate(300, 0.2, 0.15, 0.25, 0.95, "An invented survey.").Value;

        using var zip = new ZipArchive(new MemoryStream(ResultPresenter.For(new MultiplierFindings(multiplier, null)).Export()));

        using var workbook = Workbook(zip);
        Assert.Equal([1500, 1200, 2000], workbook.Worksheet("estimate").Range("A2:C2").Cells().Select(cell => cell.GetDouble()));
    }

    private static string Read(ZipArchive zip, string name)
    {
        using var reader = new StreamReader(zip.GetEntry(name)!.Open());
        return reader.ReadToEnd();
    }

    private static IEnumerable<XDocument> Charts(ZipArchive zip) => zip.Entries
        .Where(entry => entry.FullName.StartsWith("charts/", StringComparison.Ordinal))
        .Select(entry => XDocument.Parse(Read(zip, entry.FullName)));

    private static XLWorkbook Workbook(ZipArchive zip)
    {
        var bytes = new MemoryStream();
        zip.GetEntry("tables.xlsx")!.Open().CopyTo(bytes);
        return new XLWorkbook(bytes);
    }

    private async Task<ZipArchive> ExportAsync(string table)
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddTableStudyAsync();
        var analysis = await portal.AnalyseTableAsync(study, table);
        var download = await (await portal.SignInAsync(study.Coordinator)).GetAsync(study.PathTo($"reports/exports/{analysis.Id}.zip"));
        return new ZipArchive(new MemoryStream(download.Bytes));
    }
}
