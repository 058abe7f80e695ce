using System.Text;
using Crc.Browser.Tests.Driving;
using Crc.Tests.Support;
using Microsoft.Playwright;

namespace Crc.Browser.Tests.Journeys;

/// <summary>From signing in to the last step with the Tab, Enter, space, arrow and letter keys alone.</summary>
public sealed class KeyboardJourney(Portals portals, Chromium chromium)
{
    [Fact]
    public async Task An_agency_uploads_its_list_corrects_a_column_and_answers_a_question()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddStudyAsync(agencies: "Clinic");
        var page = await SignInAsync(portal, study.Agencies[0].Contact.Email!);
        await page.EnterAsync("Next: submit your list", "Upload a file");

        // The browser is told to hand over its file dialog in the background, so ask well before the key that opens it.
        var opening = page.WaitForFileChooserAsync();
        await page.TabToAsync(page.GetByLabel("The file"));
        await page.Keyboard.PressAsync("Space");
        var chooser = await opening;
        var list = Encoding.UTF8.GetBytes("forename,surname,born,xyz\nRuben,Achter,05/02/1980,North\nTilde,Okoro,01/12/1991,South\n");
        await chooser.SetFilesAsync(new FilePayload { Name = "list.csv", MimeType = "text/csv", Buffer = list });
        await page.EnterAsync("Upload and continue", "Check the columns");

        await page.TypeIntoAsync("xyz", "Area");
        await page.EnterAsync("Continue", "Does the day or the month come first?");
        await page.TabToAsync(page.GetByRole(AriaRole.Radio));
        await page.Keyboard.PressAsync("ArrowDown");
        await page.EnterAsync("Continue", "2 May 1980");
        await page.ShowsAsync("North");

        await page.EnterAsync("Submit the list", "Receipt for version 1");
    }

    [Fact]
    public async Task A_coordinator_reviews_the_doubtful_pairs_and_links_again()
    {
        var (portal, study) = await DoubtfulStudy.OnAsync(await portals.OnAsync(Database.Sqlite));
        var page = await SignInAsync(portal, study.Coordinator.Email!);

        await page.EnterAsync("Review the doubtful pairs", "2 pairs could go either way");
        await page.EnterAsync("Review the next pair", "pair 1 of 2");
        await page.EnterAsync("Same person", "pair 2 of 2");
        await page.Keyboard.PressAsync("s");
        await page.ShowsAsync("No pair is waiting");

        await page.EnterAsync("Link again", $"to {DoubtfulStudy.People - 2} people");
    }

    private async Task<IPage> SignInAsync(TestPortal portal, string email)
    {
        var page = await chromium.OpenAsync(portal);
        await page.GotoAsync("/");
        await page.TypeIntoAsync("E-mail address", email);
        await page.TypeIntoAsync("Password", TestPortal.Password);
        await page.EnterAsync("Sign in", "Your studies");
        await page.EnterAsync("Test study", "Your tasks");
        return page;
    }
}
