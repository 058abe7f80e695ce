using Crc.Analysis.Estimation;
using Crc.Portal.Tests.Commands;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Reports;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Localization;

public sealed class ReportLanguageTests(Portals portals)
{
    [Fact]
    public async Task A_report_is_in_its_drafts_language_whoever_publishes_it_and_its_tables_stay_as_they_were()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddTableStudyAsync();
        var table = TestTables.Voghera.Replace(",M,", ",male,").Replace(",F,", ",female,");
        await portal.AnalyseTableAsync(study, table, new AnalysisOptions { Table = new() { Strata = ["sex"] } });
        var coordinator = await portal.SignInAsync(study.Coordinator);
        var english = await PublishAsync(portal, study, coordinator, "en");

        var french = await PublishAsync(portal, study, coordinator, "fr");

        var pdf = PdfText.Of((await coordinator.GetAsync($"{french}/team.pdf")).Bytes);
        var word = WordFile.ReadText((await coordinator.GetAsync($"{french}/team.docx")).Bytes);
        var web = await coordinator.GetAsync($"{french}/team.html");
        Assert.All([pdf, word, web.TextOf(".report-content")], text =>
        {
            Assert.Contains("intervalle de", text);
            Assert.Contains("Tableau 1", text);

            // A model's term, such as "sex female", is named as in its formula.
            Assert.DoesNotMatch(@"\b(Contents|people|(?<!sex\s)female|Page \d+ of)\b", text);
        });
        Assert.Equal("fr", web.Document.QuerySelector(".report-content")!.GetAttribute("lang"));
        Assert.Equal(
            await DownloadTablesAsync(coordinator, $"{english}/team.html"),
            await DownloadTablesAsync(coordinator, $"{french}/team.html"));
    }

    [Fact]
    public async Task A_command_writes_its_report_in_the_language_that_it_is_given()
    {
        using var folder = new ScratchFolder();
        var pdf = Path.Combine(folder.Path, "informe.pdf");
        var table = folder.Write("table.csv", TestTables.Toulouse);

        var run = await CommandRun.OfAsync("estimate", table, "--model", "S1*S2+S1*S3", "--pdf", pdf, "--language", "es");

        // This model has a closed form: the 799 who were seen, and 116 × 389 / 34 more.
        Assert.Contains("2\u00A0126", run.Output);
        Assert.Contains("intervalo de confianza", PdfText.Of(await File.ReadAllBytesAsync(pdf, TestContext.Current.CancellationToken)));
    }

    [Theory]
    [InlineData("estimate table.csv --strata sex --sensitivity")]
    [InlineData("analyse Clinic.csv Police.csv")]
    [InlineData("read Clinic.csv")]
    [InlineData("plan --people 300 --coverage 50,40 --studies 10")]
    public async Task JSON_does_not_change_with_the_language(string command)
    {
        using var folder = new ScratchFolder();
        folder.Write("table.csv", TestTables.Voghera);
        folder.Write("Clinic.csv", string.Join('\n', [DoubtfulStudy.Headings, .. DoubtfulStudy.Clinic, "x,Ann,Lee,31 June 1980,F"]));
        folder.Write("Police.csv", string.Join('\n', [DoubtfulStudy.Headings, .. DoubtfulStudy.Police]));
        string[] arguments = [.. command.Split(' ').Select(word => Path.HasExtension(word) ? Path.Combine(folder.Path, word) : word)];

        var english = await CommandRun.OfAsync([.. arguments, "--json"]);
        var french = await CommandRun.OfAsync([.. arguments, "--json", "--language", "fr"]);

        Assert.Equal(0, french.ExitCode);
        Assert.Equal(english.Output, french.Output);
    }

    [Fact]
    public async Task A_language_that_is_not_offered_is_refused_with_those_that_are()
    {
        var run = await CommandRun.OfAsync("estimate", "table.csv", "--language", "de");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("en, es or fr", run.Error);
    }

    /// <summary>The draft is previewed in English, and published from a browser that has turned to Spanish since.</summary>
    /// <returns>The address of the new version.</returns>
    private static async Task<string> PublishAsync(TestPortal portal, TestStudy study, Visitor coordinator, string language)
    {
        var draft = await coordinator.GetAsync(study.PathTo("reports/draft"));
        var preview = await draft.SubmitAsync("Save and preview", ("ReportLanguage", language));
        coordinator.Headers["Accept-Language"] = "es";
        Assert.Empty((await (await preview.SubmitAsync("Publish version")).AwaitJobAsync()).Errors);
        coordinator.Headers.Clear();

        var latest = await portal.QueryAsync(db => db.Reports.OrderBy(row => row.Version).LastAsync(row => row.StudyId == study.Id));
        return study.PathTo($"reports/{latest.Id}");
    }

    /// <summary>Sorted, because a table may be on the first page in one language and find no room there in another.</summary>
    private static async Task<List<string>> DownloadTablesAsync(Visitor visitor, string path)
    {
        List<string> tables = [];
        foreach (var link in (await visitor.GetAsync(path)).Document.QuerySelectorAll("a[href$='.csv']"))
        {
            tables.Add((await visitor.GetAsync(path + link.GetAttribute("href"))).Body);
        }

        Assert.NotEmpty(tables);
        return [.. tables.Order(StringComparer.Ordinal)];
    }
}
