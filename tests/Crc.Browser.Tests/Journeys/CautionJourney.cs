using Crc.Analysis.Identifiers;
using Crc.Browser.Tests.Driving;
using Crc.Tests.Support;

namespace Crc.Browser.Tests.Journeys;

public sealed class CautionJourney(Portals portals, Chromium chromium)
{
    private const string Caution = "Lists C and D are nearly identical";
    private const string Reason = "Both agencies confirmed that they share every client.";

    [Fact]
    public async Task One_file_under_two_agencies_blocks_the_report_until_it_is_acknowledged()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddFaultyStudyAsync(IdentifierPreset.Names.Scheme);
        var page = await chromium.SignInAsync(portal, study.Coordinator);
        await page.GotoAsync(study.PathTo("linkage"));
        await page.PressButtonAsync("Link the lists");
        await page.ShowsAsync(Caution);
        await page.InspectAsync("Linkage/Index", "cautions");

        await page.FollowAsync("Acknowledge this caution");
        await page.PressButtonAsync("Acknowledge the caution");
        await page.ShowsAsync("Say why the estimate can be published");
        await page.InspectAsync("Linkage/Acknowledge");
        await page.GetByLabel("Why can the estimate be published").FillAsync(Reason);
        await page.PressButtonAsync("Acknowledge the caution");
        await page.ShowsAsync($"with the reason: {Reason}");
    }
}
