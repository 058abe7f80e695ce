using Crc.Browser.Tests.Driving;
using Crc.Data.Accounts;
using Crc.Tests.Support;
using Microsoft.Playwright;

namespace Crc.Browser.Tests.Journeys;

public sealed class SingleSignOnJourney(Chromium chromium)
{
    // Only a browser enforces the content security policy, and keeps cookies from requests that another site began.
    [Fact]
    public async Task Someone_joins_and_comes_back_with_a_work_account_and_no_scripts_then_ends_their_other_session()
    {
        await using var provider = await TestProvider.StartAsync("hospital", "Testshire Hospital");
        await using var portal = await TestPortal.StartAsync(
            Database.Sqlite, change: usual => usual with { Providers = [provider.Settings] });
        var token = await portal.RunAsync(null, (Invitations invitations) => invitations.IssueAsync(new() { Email = "new@example.org" }));
        var page = await chromium.OpenAsync(portal);
        await page.GotoAsync($"/invitations/{token}");
        await page.InspectAsync("Accounts/Invitation", "providers");
        await page.GetByLabel("Your name").FillAsync("Test Newcomer");

        // An empty answer leaves the browser on the page that it would otherwise only pass through.
        await page.RouteAsync($"{provider.Address}**", request => request.FulfillAsync(new() { Status = 204 }), new() { Times = 1 });
        await page.RunAndWaitForResponseAsync(() => page.PressButtonAsync("Continue with"), response => response.Status == 204);
        await page.InspectAsync("Accounts/Leaving");
        await page.FollowAsync("Go to Testshire Hospital");
        await SignInAtProviderAsync(page);
        await page.ShowsAsync("Your account is ready.");

        var elsewhere = await chromium.OpenAsync(portal, runsScripts: false);
        await elsewhere.GotoAsync("/account");
        await elsewhere.GetByText("Continue with").ClickAsync();
        await SignInAtProviderAsync(elsewhere);
        await elsewhere.ShowsAsync("Linked to Testshire Hospital.");

        await page.FollowAsync("Test Newcomer");
        await page.InspectAsync("Accounts/Account", "no-password");
        await page.FollowAsync("Link or unlink one");
        await page.InspectAsync("Accounts/WorkAccounts");
        await page.GotoAsync("/account/sessions");
        await page.InspectAsync("Accounts/Sessions");
        await page.PressButtonAsync("End the session");
        await elsewhere.ReloadAsync();
        await elsewhere.ShowsAsync("Or use your work account");

        await page.PressButtonAsync("Sign out");
        await page.InspectAsync("Accounts/SignIn", "providers");
    }

    private static async Task SignInAtProviderAsync(IPage page)
    {
        await page.GetByLabel("Subject").FillAsync("newcomer");
        await page.PressButtonAsync("Continue");
    }
}
