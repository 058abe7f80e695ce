using System.Text;
using Crc.Analysis.Identifiers;
using Crc.Browser.Tests.Driving;
using Crc.Tests.Support;
using Microsoft.Playwright;

namespace Crc.Browser.Tests.Journeys;

public sealed class SubmissionJourney(Portals portals, Chromium chromium)
{
    [Fact]
    public async Task A_study_says_what_it_needs_and_agencies_submit_an_export_and_a_paper_register()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddStudyAsync(IdentifierPreset.Initials.Scheme, agencies: ["Clinic", "Shelter", "Police"]);
        async Task<IPage> OpenListsAsync(Data.Accounts.Account account)
        {
            var page = await chromium.SignInAsync(portal, account);
            await page.GotoAsync(new Uri(portal.Address, study.PathTo("submissions")).AbsoluteUri);
            return page;
        }

        var coordinator = await OpenListsAsync(study.Coordinator);
        await SayWhatIsNeededAsync(coordinator);
        await UploadAnExportAsync(await OpenListsAsync(study.Agencies[0].Contact));
        await TypeARegisterAsync(await OpenListsAsync(study.Agencies[1].Contact));

        await coordinator.FollowAsync("Back to the lists");
        await coordinator.ShowsAsync("2 of 3 lists received.");
        await coordinator.InspectAsync("lists");
        await coordinator.FollowAsync("Remind");
        await coordinator.InspectAsync("lists-reminder");
    }

    private static async Task SayWhatIsNeededAsync(IPage page)
    {
        await page.FollowAsync("What the study asks for");
        await page.FollowAsync("Change the identifiers");
        await page.InspectAsync("collection-identifiers");
        await page.PressButtonAsync("Save the identifiers");

        await page.FollowAsync("Change who counts");
        await page.GetByLabel("Areas").FillAsync("North\nSouth\nHarbour");
        await page.InspectAsync("collection-rules");
        await page.PressButtonAsync("Save the rules");

        await page.FollowAsync("Change other columns and dates");
        await page.GetByLabel("The study's own categories").FillAsync("Housing: stable, homeless");
        await page.GetByLabel("Deadline for lists").FillAsync("2099-03-01");
        await page.InspectAsync("collection-details");
        await page.PressButtonAsync("Save the changes");
        await page.InspectAsync("collection");
    }

    private static async Task UploadAnExportAsync(IPage page)
    {
        await page.InspectAsync("agency-start");
        await page.FollowAsync("What is kept");
        await page.InspectAsync("agency-privacy");
        await page.FollowAsync("Back to the list");

        await page.GetByLabel("Your list").SetInputFilesAsync(
            new FilePayload { Name = "utenti.csv", MimeType = "text/csv", Buffer = Export() });
        await page.PressButtonAsync("Upload and continue");
        await page.GetByLabel("Sede").SelectOptionAsync("Area");
        await page.InspectAsync("agency-columns");
        await page.PressButtonAsync("Continue");

        await page.GetByRole(AriaRole.Group, new() { Name = "“0” means" }).GetByLabel("Female").CheckAsync();
        await page.GetByRole(AriaRole.Group, new() { Name = "“1” means" }).GetByLabel("Male", new() { Exact = true }).CheckAsync();
        await page.InspectAsync("agency-question");
        await page.PressButtonAsync("Continue");

        await page.ShowsAsync("Nobody on the list is from Harbour.");
        await page.InspectAsync("agency-check");
        await page.GetByRole(AriaRole.Button, new() { Name = "Submit the list" }).DblClickAsync();
        await page.ShowsAsync("Receipt for version 1");
        await page.InspectAsync("agency-receipt");
        await page.FollowAsync("See the records");
        await page.InspectAsync("agency-records");
        await page.FollowAsync("Lists");
        await page.InspectAsync("agency-versions");
        await page.FollowAsync("Withdraw");
        await page.InspectAsync("agency-withdraw");
    }

    private static async Task TypeARegisterAsync(IPage page)
    {
        await page.FollowAsync("Type records in");
        await page.GetByLabel("Forename initial").FillAsync("M");
        await page.GetByLabel("Surname initial").FillAsync("K");
        await page.GetByLabel("Date of birth").FillAsync("1984-03-19");
        await page.GetByLabel("Sex").SelectOptionAsync("F");
        await page.GetByLabel("Surname initial").PressAsync("Enter");
        await page.ShowsAsync("1 record typed so far");
        await page.InspectAsync("agency-register");
        await page.PressButtonAsync("Check and submit");
        await page.PressButtonAsync("Submit the list");
        await page.ShowsAsync("The list has 1 record");
    }

    /// <summary>Invented people, as an Italian Excel saves them: a title, semicolons, day first, and a Windows code page.</summary>
    private static byte[] Export()
    {
        string[] surnames = ["Rossi", "D'Arcà", "Bianchi", "Ferrari", "Gallo", "Conti", "Marino"];
        string[] forenames = ["Niccolò", "Giulia", "Marco", "Elena", "Paolo"];
        var rows = Enumerable.Range(1, 40).Select(number => string.Join(
            ';',
            $"U{number:000}",
            surnames[number % 7],
            forenames[number % 5],
            $"{(number * 7 % 31) + 1:00}/{(number % 12) + 1:00}/{1955 + number}",
            number % 5 is 1 or 3 ? "0" : "1",
            number % 10 == 0 ? "Elsewhere" : number % 3 == 0 ? "South" : "North",
            $"555 01{number:00}"));
        string[] lines = ["Elenco utenti 2025", "", "Codice;Cognome;Nome;Data di nascita;Sesso;Sede;Telefono", .. rows];
        return Encoding.Latin1.GetBytes(string.Join("\r\n", lines));
    }
}
