using System.Text;
using Crc.Browser.Tests.Driving;
using Crc.Data.Accounts;
using Crc.Tests.Support;
using Microsoft.Playwright;

namespace Crc.Browser.Tests.Journeys;

public sealed class LanguageJourney(Portals portals, Chromium chromium)
{
    [Fact]
    public async Task A_clerk_whose_browser_is_French_sends_a_list_and_turns_to_Spanish()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddStudyAsync(agencies: "Clinic");
        var page = await chromium.OpenAsync(portal, locale: "fr-SN");
        await SignInAsync(page, study.Agencies[0].Contact, study.PathTo("submissions"));
        await page.InspectAsync("Submissions/Home", "french");

        var list = Encoding.UTF8.GetBytes("Nom;Prénom;Date de naissance;Sexe\nDiop;Aïssatou;27/03/1985;F\nSarr;Émile;31/06/1990;M\n");
        await page.Locator("[type=file]").SetInputFilesAsync(new FilePayload { Name = "liste.csv", MimeType = "text/csv", Buffer = list });
        await page.PressButtonAsync("continuer");
        await page.ShowsAsync("Date de naissance");
        await page.PressButtonAsync("Español");

        await Assertions.Expect(page.Locator("html")).ToHaveAttributeAsync("lang", "es");
        await page.ShowsAsync("Fecha de nacimiento");
    }

    [Fact]
    public async Task A_coordinator_reads_a_result_and_its_report_in_Spanish()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddTableStudyAsync();
        var page = await chromium.OpenAsync(portal, locale: "es-PE");
        await SignInAsync(page, study.Coordinator, study.PathTo("table"));
        await page.Locator("textarea").FillAsync(TestTables.Toulouse);
        await page.PressButtonAsync("Guardar la tabla");
        var analysis = await portal.AnalyseAsync(study, new());

        await page.GotoAsync(study.PathTo($"analyses/{analysis.Id}"));
        await page.InspectAsync("Analyses/Result", "spanish");
        await page.GotoAsync(study.PathTo("reports/draft"));
        await Assertions.Expect(page.GetByLabel("Español")).ToBeCheckedAsync();
        await page.PressButtonAsync("vista previa");

        await Assertions.Expect(page.Locator(".report-content")).ToHaveAttributeAsync("lang", "es");
        await page.InspectAsync("Reports/Preview", "spanish");
    }

    private static async Task SignInAsync(IPage page, Account account, string path)
    {
        await page.GotoAsync(path);
        await page.Locator("[name=Email]").FillAsync(account.Email!);
        await page.Locator("[name=Password]").FillAsync(TestPortal.Password);
        await page.Keyboard.PressAsync("Enter");
        await page.WaitForURLAsync($"**{path}**", new() { WaitUntil = WaitUntilState.Load });
    }
}
