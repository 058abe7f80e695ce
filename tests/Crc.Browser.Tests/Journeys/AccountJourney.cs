using Crc.Browser.Tests.Driving;
using Crc.Data.Letters;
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
        await page.InspectAsync("Studies/Create", "errors");
    }

    [Fact]
    public async Task An_administrator_helps_someone_who_has_forgotten_their_password()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var forgetful = await portal.AddAccountAsync("Test Forgetful");
        var page = await chromium.OpenAsync(portal);
        await page.GotoAsync("/");
        await page.FollowAsync("Forgotten your password?");
        await page.InspectAsync("Accounts/Forgotten");

        var administrator = await chromium.SignInAsync(portal, await portal.AddAccountAsync("Test Administrator", isAdministrator: true));
        await administrator.FollowAsync("Accounts");
        await AddUnsentLetterAsync(portal);
        await administrator.FollowAsync("Outgoing e-mail");
        await administrator.InspectAsync("Letters/Letters");
        await administrator.FollowAsync("Accounts");
        await administrator.FollowAsync("Test Forgetful");
        await administrator.PressButtonAsync("Make a link to reset the password");
        await administrator.InspectAsync("Administration/Account");
        var link = await administrator.LinkShownAsync();

        await page.GotoAsync(link);
        await page.InspectAsync("Accounts/Reset");
        await page.GetByLabel("New password").FillAsync(TestPortal.Password);
        await page.GetByLabel("The same password again").FillAsync(TestPortal.Password);
        await page.PressButtonAsync("Change the password");
        await page.GotoAsync(link);
        await page.InspectAsync("Accounts/ResetLapsed");

        page = await chromium.SignInAsync(portal, forgetful);
        await page.InspectAsync("Studies/Index", "empty");
        await page.FollowAsync("Test Forgetful");
        await page.InspectAsync("Accounts/Account");
    }

    [Fact]
    public async Task A_stale_link_and_a_wrong_address_each_say_where_to_go()
    {
        var page = await chromium.OpenAsync(await portals.OnAsync(Database.Sqlite));

        await page.GotoAsync("/invitations/stale");
        await page.InspectAsync("Accounts/Lapsed");
        await page.GotoAsync("/nowhere");
        await page.InspectAsync("Errors/Show");
        await page.FollowAsync("Go to your studies");
        await page.ShowsAsync("Sign in");
    }

    private static Task<int> AddUnsentLetterAsync(TestPortal portal) => portal.QueryAsync(db =>
    {
        db.UnsentLetters.Add(new UnsentLetter
        {
            Recipient = "newcomer@example.org",
            Kind = LetterKind.Invitation,
            SealedText = [0],
            CreatedAt = DateTime.UtcNow,
            NextAttemptAt = DateTime.UtcNow.AddHours(1),
            Failure = new MailFailure.CertificateUntrusted(),
        });
        return db.SaveChangesAsync();
    });
}
