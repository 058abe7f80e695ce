using Crc.Browser.Tests.Driving;
using Crc.Tests.Support;

namespace Crc.Browser.Tests.Journeys;

public sealed class ProtectionJourney(Portals portals, Chromium chromium)
{
    [Fact]
    public async Task A_coordinator_sets_up_an_app_requires_it_and_signs_in_with_a_code()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddStudyAsync(agencies: ["Clinic"]);
        var page = await chromium.SignInAsync(portal, study.Coordinator);
        await page.GotoAsync(study.PathTo("team"));
        await page.FollowAsync("Set up your own first");
        await page.GetByLabel("Your password").FillAsync(TestPortal.Password);
        await page.PressButtonAsync("Set up an app");
        await page.InspectAsync("Accounts/SetUp");

        var app = new AuthenticatorApp(await page.Locator("#key").InnerTextAsync());
        await page.Locator("#Code").FillAsync(app.NextCode());
        await page.PressButtonAsync("Finish setting up");
        await page.InspectAsync("Accounts/RecoveryCodes");

        page = await chromium.SignInAsync(portal, study.Coordinator);
        await page.InspectAsync("Accounts/Code");
        await page.Locator("#Code").FillAsync(app.NextCode());
        await page.PressButtonAsync("Sign in");
        await page.GotoAsync(study.PathTo("team"));
        await page.PressButtonAsync("Require an authenticator app");
        await page.ShowsAsync("Members now need an authenticator app");

        var contact = await chromium.SignInAsync(portal, study.Agencies[0].Contact);
        await contact.FollowAsync("Test study");
        await contact.ShowsAsync("Set one up to go on");
        await contact.InspectAsync("Accounts/Authenticator");
    }

    [Fact]
    public async Task An_agency_erases_a_person_and_sees_who_looked_and_the_study_is_closed()
    {
        var (portal, study) = await DoubtfulStudy.OnAsync(await portals.OnAsync(Database.Sqlite));
        var coordinator = await chromium.SignInAsync(portal, study.Coordinator);
        await coordinator.GotoAsync(study.PathTo("review"));
        await coordinator.FollowAsync("Review the next pair");

        var contact = await chromium.SignInAsync(portal, study.Agencies[0].Contact);
        await contact.GotoAsync(study.PathTo("submissions"));
        await contact.FollowAsync("Erase one person");
        await contact.InspectAsync("Erasure/Search");
        await contact.GetByLabel("The person's reference").FillAsync("twin1");
        await contact.PressButtonAsync("Find the person");
        await contact.InspectAsync("Erasure/Confirm");
        await contact.PressButtonAsync("Erase for good");
        await contact.FollowAsync("Who has looked");
        await contact.ShowsAsync("Looked at identifiers");
        await contact.InspectAsync("Audit/Looks");

        await coordinator.GotoAsync(study.PathTo("closing"));
        await coordinator.InspectAsync("Closing/Closing");
        await coordinator.GetByLabel("Confirmation").FillAsync("close");
        await coordinator.PressButtonAsync("Close the study for good");
        await coordinator.FollowAsync("Audit trail");
        await coordinator.ShowsAsync("destroyed its key and identifiers");
        await coordinator.InspectAsync("Audit/Trail");
    }
}
