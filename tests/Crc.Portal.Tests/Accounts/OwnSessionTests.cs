using Crc.Portal.Access;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Accounts;

public sealed class OwnSessionTests(Portals portals)
{
    private const string Sessions = "/account/sessions";
    private const string NewPassword = "a longer phrase";
    private const string Firefox = "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0";
    private const string WebKit = "AppleWebKit/537.36 (KHTML, like Gecko)";

    [Theory, BothDatabases]
    public async Task People_see_their_own_sessions_and_end_one_or_all_the_others(Database database)
    {
        var portal = await portals.OnAsync(database);
        var account = await portal.AddAccountAsync("Traveller");
        var here = await portal.SignInAsync(account);
        var home = await portal.SignInAsync(account);
        var library = new Visitor(portal) { Headers = { ["User-Agent"] = Firefox } };
        await library.TrySignInAsync(account);
        var stranger = await portal.SignInAsync(await portal.AddAccountAsync("Stranger"));

        var page = await (await here.GetAsync("/account")).FollowAsync("See where you are signed in");
        Assert.Equal("Unknown browser Firefox on Linux Unknown browser", page.TextOf("td:first-child"));
        Assert.Equal("This one", page.TextOf("tbody tr:first-child td:last-child"));

        var newest = page.Document.QuerySelector("[name=sessionId]")!.GetAttribute("value")!;
        await stranger.PostAsync($"{Sessions}/end", ("sessionId", newest));
        Assert.True(await IsSignedInAsync(library));

        await page.SubmitAsync("End the session");
        Assert.False(await IsSignedInAsync(library));
        Assert.True(await IsSignedInAsync(home));

        Assert.Equal(1, Count(await page.SubmitAsync("End all other sessions")));
        Assert.False(await IsSignedInAsync(home));
        Assert.True(await IsSignedInAsync(stranger));
    }

    [Fact]
    public async Task Sessions_that_have_ended_in_other_ways_are_not_listed_and_use_is_noted()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var account = await portal.AddAccountAsync("Traveller");
        var here = await portal.SignInAsync(account);
        var elsewhere = await portal.SignInAsync(account);
        await here.TrySignInAsync(account);
        Assert.Equal(2, Count(await here.GetAsync(Sessions)));

        // Both look idle in the database, though their cookies still work.
        await portal.QueryAsync(db => db.Sessions.Where(session => session.AccountId == account.Id)
            .ExecuteUpdateAsync(session => session.SetProperty(row => row.LastUsedAt, DateTime.UtcNow.AddMinutes(-32))));
        Assert.Equal(1, Count(await here.GetAsync(Sessions)));
        Assert.Equal(2, Count(await elsewhere.GetAsync(Sessions)));

        await here.PostAsync("/account", ("Current", TestPortal.Password), ("Password", NewPassword), ("Repeated", NewPassword));
        Assert.Equal(1, Count(await here.GetAsync(Sessions)));
    }

    [Theory]
    [InlineData($"Mozilla/5.0 (Windows NT 10.0; Win64; x64) {WebKit} Chrome/126.0.0.0 Safari/537.36 Edg/126.0.0.0", "Edge", "Windows")]
    [InlineData($"Mozilla/5.0 (Linux; Android 10; K) {WebKit} Chrome/126.0.0.0 Mobile Safari/537.36", "Chrome", "Android")]
    [InlineData($"Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) {WebKit} Version/17.5 Safari/604.1", "Safari", "iPhone")]
    [InlineData("curl/8.5.0", null, null)]
    public void A_browser_is_named_by_its_own_make_and_not_its_ancestors(string header, string? browser, string? platform) =>
        Assert.Equal((browser, platform), (UserAgents.FindBrowser(header), UserAgents.FindPlatform(header)));

    private static int Count(Page sessions) => sessions.Document.QuerySelectorAll("tbody tr").Length;

    private static async Task<bool> IsSignedInAsync(Visitor visitor) => (await visitor.GetAsync("/account")).Path == "/account";
}
