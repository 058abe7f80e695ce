using System.Net;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Accounts;

public sealed class SignInTests(Portals portals)
{
    [Theory, BothDatabases]
    public async Task Five_wrong_passwords_lock_an_account_without_saying_that_it_exists(Database database)
    {
        var portal = await portals.OnAsync(database);
        var account = await portal.AddAccountAsync("Forgetful");
        var form = await new Visitor(portal).GetAsync("/sign-in");
        Task<Page> TryAsync(string email, string password) => form.SubmitAsync("Sign in", ("Email", email), ("Password", password));

        var unknown = await TryAsync("nobody@example.org", "wrong");
        for (var attempt = 0; attempt < 5; attempt++)
        {
            Assert.Equal(unknown.Errors, (await TryAsync(account.Email!, "wrong")).Errors);
        }

        Assert.Contains("wrong", unknown.Errors);
        Assert.Equal(unknown.Errors, (await TryAsync(account.Email!, TestPortal.Password)).Errors);

        var administrator = await portal.SignInAsync(await portal.AddAccountAsync("Administrator", isAdministrator: true));
        await (await administrator.GetAsync($"/admin/accounts/{account.Id}")).SubmitAsync("Unlock it now");
        Assert.Equal("/", (await TryAsync(account.Email!, TestPortal.Password)).Path);
    }

    [Theory]
    [InlineData("/account", "/account")]
    [InlineData("//elsewhere.invalid/account", "/")]
    public async Task Signing_in_leads_on_only_within_the_portal(string next, string reached)
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var account = await portal.AddAccountAsync("Visitor");
        var form = await new Visitor(portal).GetAsync($"/sign-in?next={Uri.EscapeDataString(next)}");

        Assert.Equal(reached, (await form.SubmitAsync("Sign in", ("Email", account.Email!), ("Password", TestPortal.Password))).Path);
    }

    [Theory, BothDatabases]
    public async Task Disabling_an_account_ends_its_session_but_nobody_can_disable_their_own(Database database)
    {
        var portal = await portals.OnAsync(database);
        var account = await portal.AddAccountAsync("Leaver");
        var self = await portal.AddAccountAsync("Administrator", isAdministrator: true);
        var leaver = await portal.SignInAsync(account);
        var administrator = await portal.SignInAsync(self);
        async Task<Page> DisableAsync(Guid id) =>
            await (await administrator.GetAsync($"/admin/accounts/{id}")).SubmitAsync("Save the account", ("IsDisabled", "true"));

        await DisableAsync(account.Id);

        Assert.Equal("/sign-in", (await leaver.GetAsync("/")).Path);
        Assert.Contains("your own account", (await DisableAsync(self.Id)).Errors);
    }

    [Theory, BothDatabases]
    public async Task Changing_a_password_needs_the_old_one_and_ends_other_sessions(Database database)
    {
        var portal = await portals.OnAsync(database);
        var account = await portal.AddAccountAsync("Careful");
        var here = await portal.SignInAsync(account);
        var elsewhere = await portal.SignInAsync(account);
        var form = await here.GetAsync("/account");
        Task<Page> ChangeAsync(string current) =>
            form.SubmitAsync("Change the password", ("Current", current), ("Password", "a longer phrase"), ("Repeated", "a longer phrase"));

        Assert.Contains("not your current password", (await ChangeAsync("wrong")).Errors);
        Assert.Contains("Your password is changed", (await ChangeAsync(TestPortal.Password)).Text);
        Assert.Equal("/sign-in", (await elsewhere.GetAsync("/")).Path);
    }

    [Theory]
    [InlineData("readable")]
    [InlineData("un\0readable")]
    public async Task A_post_without_its_antiforgery_token_is_turned_down_in_words(string email)
    {
        var visitor = new Visitor(await portals.OnAsync(Database.Sqlite));
        var page = await visitor.SendAsync(HttpMethod.Post, "/sign-in", Page.Encode([("Email", email)]));

        Assert.Equal(HttpStatusCode.BadRequest, page.Status);
        Assert.Contains("reload the page", page.Text);
    }
}
