using Crc.Analysis.Estimation;
using Crc.Analysis.Identifiers;
using Crc.Browser.Tests.Driving;
using Crc.Tests.Support;

namespace Crc.Browser.Tests.Journeys;

public sealed class RetirementJourney(Portals portals, Chromium chromium)
{
    [Fact]
    public async Task A_coordinator_deletes_a_study_that_was_never_published()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddStudyAsync();
        var page = await chromium.SignInAsync(portal, study.Coordinator);
        await page.GotoAsync(study.PathTo());
        await page.FollowAsync("Delete the study");
        await page.InspectAsync("Closing/Retirement");
        await page.GetByLabel("Confirmation").FillAsync("delete");
        await page.PressButtonAsync("Delete the study for good");
        await page.ShowsAsync("You are not in any study yet");
    }

    [Fact]
    public async Task A_coordinator_archives_a_published_study()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddSimulatedStudyAsync(new(600, IdentifierPreset.Names.Scheme) { Coverage = [0.5, 0.4] });
        await portal.LinkAsync(study);
        await portal.AnalyseAsync(study, new AnalysisOptions());
        await portal.PublishAsync(study);
        var page = await chromium.SignInAsync(portal, study.Coordinator);
        await page.GotoAsync(study.PathTo());
        await page.FollowAsync("Archive the study");
        await page.InspectAsync("Closing/Retirement", "archive");
        await page.PressButtonAsync("Archive the study");
        await page.InspectAsync("Studies/Overview", "archived");
        await page.GotoAsync("/");
        await page.GetByText("Archived studies").ClickAsync();
        await page.InspectAsync("Studies/Index", "archived");
    }
}
