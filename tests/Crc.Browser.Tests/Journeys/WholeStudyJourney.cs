using Crc.Browser.Tests.Driving;
using Crc.Data.Accounts;
using Crc.Portal.Demo;
using Crc.Tests.Support;
using Microsoft.Playwright;

namespace Crc.Browser.Tests.Journeys;

/// <summary>The Voghera study (Corrao et al. 2000), from an empty installation to the PDF in a reader's hands.</summary>
public sealed class WholeStudyJourney(Chromium chromium)
{
    private static readonly string[] Agencies = ["Self-help groups", "Psychiatric clinics", "Alcohol service", "General hospital"];

    [Fact]
    public async Task From_an_empty_installation_to_the_published_report()
    {
        await using var portal = await TestPortal.StartAsync(Database.Sqlite);
        var coordinator = await JoinAsync(portal, await SetUpAsync(portal), "Test Coordinator");
        await DefineAsync(coordinator);

        IPage contact = null!;
        foreach (var (index, list) in VogheraLists.Invent().Index())
        {
            contact = await JoinAsync(portal, await AddAgencyAsync(coordinator, index), $"Test Contact {index + 1}");
            await SubmitAsync(contact, DemoSteps.Csv(VogheraLists.Columns, list));
        }

        var reader = await JoinAsync(portal, await InviteReaderAsync(coordinator), "Test Reader", inspectAs: "invitation");
        await LinkAndEstimateAsync(coordinator);
        await PublishAsync(coordinator);

        await reader.FollowAsync("Reports");
        await reader.InspectAsync("reports-reader");
        var report = await DownloadAsync(reader, "Download the report");
        Assert.Contains("381 records to 349 people", report);
        Assert.Contains("deviance 10.343 on 8 df", report);
        Assert.Contains("2,297, with the deviance interval 1,524 to 3,795", report);

        await contact.FollowAsync("Overview");
        await contact.InspectAsync("overview-agency");
        await contact.FollowAsync("Read the report");
        Assert.Contains("Your list has 173 people", await DownloadAsync(contact, "Download your agency's brief"));
        await ShareAsync(portal, coordinator);
    }

    private static async Task DefineAsync(IPage page)
    {
        await page.FollowAsync("Create a study");
        await page.GetByLabel("Title").FillAsync("Alcohol-related problems in Voghera");
        await page.GetByLabel("Case definition").FillAsync("Residents who were diagnosed, treated or helped for a problem with alcohol.");
        await page.GetByLabel("Area").FillAsync("Voghera");
        await page.GetByLabel("First day").FillAsync("1997-01-01");
        await page.GetByLabel("Last day").FillAsync("1997-12-31");
        await page.GetByLabel("Youngest age").FillAsync("16");
        await page.GetByLabel("Population").FillAsync("132618");
        await page.GetByLabel("birthplace, residence and physician").CheckAsync();
        await page.InspectAsync("study-new");
        await page.PressButtonAsync("Create the study");
        await page.InspectAsync("overview-new");
        await page.FollowAsync("Next: add the agencies");
    }

    private static async Task<string> AddAgencyAsync(IPage page, int index)
    {
        await page.FollowAsync("Add an agency");
        await page.GetByLabel("Name of the agency").FillAsync(Agencies[index]);
        await page.GetByLabel("Short name").FillAsync($"F{index + 1}");
        await page.GetByLabel("Contact's e-mail").FillAsync($"contact{index + 1}@example.org");
        await (index == 0 ? page.InspectAsync("agency-new") : Task.CompletedTask);
        await page.PressButtonAsync("Add the agency");
        return await LinkShownAsync(page);
    }

    private static async Task SubmitAsync(IPage page, byte[] file)
    {
        await page.FollowAsync("Next: submit your list");
        await page.GetByLabel("Your list").SetInputFilesAsync(new FilePayload { Name = "list.csv", MimeType = "text/csv", Buffer = file });
        await page.PressButtonAsync("Upload and continue");
        await page.PressButtonAsync("Continue");
        await page.PressButtonAsync("Submit the list");
        await page.ShowsAsync("Receipt for version 1");
    }

    private static async Task<string> InviteReaderAsync(IPage page)
    {
        await page.FollowAsync("Invite someone");
        await page.GetByLabel("E-mail address").FillAsync("reader@example.org");
        await page.GetByLabel("Reader").CheckAsync();
        await page.InspectAsync("team-invite");
        await page.PressButtonAsync("Invite");
        await page.InspectAsync("team");
        return await LinkShownAsync(page);
    }

    private static async Task LinkAndEstimateAsync(IPage page)
    {
        await page.FollowAsync("Overview");
        await page.FollowAsync("Next: link the lists");
        await page.GetByLabel("By rules").CheckAsync();
        await page.PressButtonAsync("Link the lists");
        await page.ShowsAsync("381 records to 349 people");

        await page.FollowAsync("Overview");
        await page.InspectAsync("overview");
        await page.FollowAsync("Next: estimate the population");
        await page.FollowAsync("Choose the options");
        await page.GetByLabel("Forward selection").CheckAsync();
        await page.PressButtonAsync("Estimate");
        await page.ShowsAsync("An estimated 2,297 people");
        await page.InspectAsync("result-voghera");
    }

    private static async Task PublishAsync(IPage page)
    {
        await page.FollowAsync("Overview");
        await page.FollowAsync("Next: publish the report");
        await page.GetByLabel("Context").FillAsync("The people on these lists are invented.");
        await page.InspectAsync("report-draft");
        await page.PressButtonAsync("Save and preview");
        await page.ShowsAsync("An estimated 2,300 people");
        await page.InspectAsync("report-preview");

        await page.FollowAsync("Change the draft");
        await page.GetByLabel("Publish every count").CheckAsync();
        await page.GetByLabel("Reason for publishing").FillAsync("The paper has published the table.");
        await page.PressButtonAsync("Save and preview");
        await page.PressButtonAsync("Publish version 1");
        await page.ShowsAsync("Download the report");
        await page.InspectAsync("reports");
    }

    private static Task<string> LinkShownAsync(IPage page) => page.Locator(".link-to-copy").InnerTextAsync();

    private static async Task<string> DownloadAsync(IPage page, string link)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => page.GetByRole(AriaRole.Link, new() { Name = link }).ClickAsync());
        return PdfText.Of(await File.ReadAllBytesAsync(await download.PathAsync()));
    }

    /// <returns>The coordinator's invitation.</returns>
    private async Task<string> SetUpAsync(TestPortal portal)
    {
        var token = await portal.RunAsync(null, (Invitations invitations) => invitations.IssueForFirstAdministratorAsync());
        var page = await JoinAsync(portal, $"/invitations/{token}", "Test Administrator", "first-run", "administrator@example.org");
        await page.FollowAsync("Accounts");
        await page.FollowAsync("Invite someone");
        await page.GetByLabel("E-mail address").FillAsync("coordinator@example.org");
        await page.InspectAsync("accounts-invite");
        await page.PressButtonAsync("Invite");
        await page.InspectAsync("accounts");
        return await LinkShownAsync(page);
    }

    private async Task<IPage> JoinAsync(TestPortal portal, string link, string name, string? inspectAs = null, string? email = null)
    {
        var page = await chromium.OpenAsync(portal);
        await page.GotoAsync(link);
        await (inspectAs is null ? Task.CompletedTask : page.InspectAsync(inspectAs));
        await (email is null ? Task.CompletedTask : page.GetByLabel("E-mail address").FillAsync(email));
        await page.GetByLabel("Your name").FillAsync(name);
        await page.GetByLabel("New password").FillAsync(TestPortal.Password);
        await page.GetByLabel("The same password again").FillAsync(TestPortal.Password);
        await page.PressButtonAsync("Create the account");
        return page;
    }

    private async Task ShareAsync(TestPortal portal, IPage coordinator)
    {
        await coordinator.FollowAsync("Share or withdraw");
        await coordinator.PressButtonAsync("Open a public link");
        await coordinator.InspectAsync("report-version");

        var stranger = await chromium.OpenAsync(portal);
        await stranger.GotoAsync(await LinkShownAsync(coordinator));
        await stranger.ShowsAsync("An estimated 2,297 people");
        await stranger.InspectAsync("report-public");
        await stranger.FollowAsync("CRC Portal");
        await stranger.InspectAsync("sign-in");

        await coordinator.FollowAsync("Audit trail");
        await coordinator.InspectAsync("audit");
    }
}
