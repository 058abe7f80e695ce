using Crc.Browser.Tests.Driving;
using Crc.Tests.Support;
using Microsoft.Playwright;

namespace Crc.Browser.Tests.Journeys;

public sealed class HelpJourney(Portals portals, Chromium chromium)
{
    [Fact]
    public async Task A_coordinator_opens_help_at_their_step_reads_on_and_comes_back()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddTableStudyAsync();
        var page = await chromium.SignInAsync(portal, study.Coordinator);
        await page.GotoAsync(study.PathTo("reports"));

        await page.FollowAsync("Help");
        await Assertions.Expect(page.GetByRole(AriaRole.Heading, new() { Name = "Publish" })).ToBeInViewportAsync();
        await Assertions.Expect(page.GetByRole(AriaRole.Link, new() { Name = "Back to where you were" })).ToBeInViewportAsync();
        await page.InspectAsync("Help/Show");

        await page.FollowAsync("All guides");
        await page.InspectAsync("Help/Index");

        // Between them, these two have both kinds of table, and long commands.
        foreach (var guide in new[] { "Validation", "Deployment" })
        {
            await page.FollowAsync(guide);
            await page.InspectAsync("Help/Show", guide);
            await page.FollowAsync("All guides");
        }

        await page.FollowAsync("Back to where you were");
        Assert.EndsWith(study.PathTo("reports"), page.Url);
    }
}
