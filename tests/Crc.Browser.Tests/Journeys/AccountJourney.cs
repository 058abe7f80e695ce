using Crc.Browser.Tests.Driving;
using Crc.Tests.Support;

namespace Crc.Browser.Tests.Journeys;

public sealed class AccountJourney(Portals portals, Chromium chromium)
{
    [Fact]
    public async Task A_form_with_mistakes_says_so_and_keeps_what_was_typed()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var page = await chromium.SignInAsync(portal, await portal.AddAccountAsync("Test Coordinator", mayCreateStudies: true));
        await page.FollowAsync("Create a study");
        await page.GetByLabel("Title").FillAsync("Opiate use");
        await page.PressButtonAsync("Create the study");

        await page.ShowsAsync("Say who counts as a case.");
        Assert.Equal("Opiate use", await page.GetByLabel("Title").InputValueAsync());
        await page.InspectAsync("study-with-errors");
    }
}
