using Crc.Data.Accounts;
using Crc.Data.Studies;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Accounts;

public sealed class SecondFactorTests(Portals portals)
{
    private const string CodePage = "/sign-in/code";

    private static readonly (string, string) Password = ("Current", TestPortal.Password);

    [Theory, BothDatabases]
    public async Task With_an_app_a_password_is_not_enough_and_each_code_works_once(Database database)
    {
        var portal = await portals.OnAsync(database);
        var account = await portal.AddAccountAsync("Careful");
        var earlier = await portal.SignInAsync(account);
        var (app, key, recovery) = await SetUpAsync(await portal.SignInAsync(account));
        var halfway = await portal.SignInAsync(account);

        Assert.Equal("/sign-in", (await earlier.GetAsync("/")).Path);
        Assert.Equal("/sign-in", (await halfway.GetAsync("/account")).Path);
        foreach (var code in new[] { app.NextCode().Insert(3, " "), recovery[0].ToLowerInvariant() })
        {
            Assert.Equal("/", (await SignInAsync(portal, account, code)).Path);
            Assert.Contains("has been used", (await SignInAsync(portal, account, code)).Errors);
        }

        var stored = await portal.QueryAsync(db => db.UserTokens.Where(row => row.UserId == account.Id).ToListAsync());
        Assert.NotEmpty(stored);
        Assert.DoesNotContain(stored, token => token.Value!.Contains(key.Replace(" ", "")) || token.Value.Contains(recovery[1]));
    }

    [Fact]
    public async Task Wrong_codes_lock_the_account_even_between_right_passwords()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var account = await portal.AddAccountAsync("Guessed");
        var (app, _, _) = await SetUpAsync(await portal.SignInAsync(account));
        var waiting = await portal.SignInAsync(account);

        for (var attempt = 0; attempt < 5; attempt++)
        {
            Assert.Equal(CodePage, (await SignInAsync(portal, account, "AAAAA-AAAAA")).Path);
        }

        Assert.Contains("too many wrong codes", (await waiting.PostAsync(CodePage, ("Code", app.NextCode()))).Errors);
    }

    [Fact]
    public async Task Changing_the_app_takes_the_password_and_the_key_is_not_shown_again()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var account = await portal.AddAccountAsync("Mover");
        var visitor = await portal.SignInAsync(account);
        var (_, key, old) = await SetUpAsync(visitor);
        var page = await visitor.GetAsync("/account/authenticator/set-up");

        Assert.DoesNotContain(key, page.Text);
        Assert.Contains("not your current password", (await page.SubmitAsync("Remove the app", ("Current", "wrong"))).Errors);
        Assert.Equal(10, CodesOn(await page.SubmitAsync("Make new recovery codes", Password)).Except(old).Count());
        Assert.Equal(CodePage, (await SignInAsync(portal, account, old[0])).Path);

        await page.SubmitAsync("Remove the app", Password);
        Assert.Equal("/", (await new Visitor(portal).TrySignInAsync(account)).Path);
    }

    [Theory, BothDatabases]
    public async Task A_study_can_require_an_app_and_is_told_when_an_administrator_removes_one(Database database)
    {
        var portal = await portals.OnAsync(database);
        var study = await portal.AddStudyAsync();
        var member = await portal.AddMemberAsync(study.Study, StudyRole.Analyst);
        var coordinator = await portal.SignInAsync(study.Coordinator);
        var analyst = await portal.SignInAsync(member);
        async Task<Page> RequireAsync() => await (await coordinator.GetAsync(study.PathTo("team"))).SubmitAsync("Require an");

        Assert.Contains("shut yourself out", (await RequireAsync()).Errors);
        await SetUpAsync(coordinator);
        Assert.Contains("1 of 2 has an app", (await RequireAsync()).Text);

        Assert.Contains("Set one up to go on", (await analyst.GetAsync(study.PathTo("analyses"))).Text);
        await SetUpAsync(analyst);
        Assert.Equal(study.PathTo("analyses"), (await analyst.GetAsync(study.PathTo("analyses"))).Path);

        var administrator = await portal.SignInAsync(await portal.AddAccountAsync("Administrator", isAdministrator: true));
        await (await administrator.GetAsync($"/admin/accounts/{member.Id}")).SubmitAsync("Remove the authenticator app");
        Assert.Equal("/account/authenticator", (await (await portal.SignInAsync(member)).GetAsync(study.PathTo())).Path);
        Assert.Contains($"Removed the authenticator app of {member.Email}", (await coordinator.GetAsync(study.PathTo("audit"))).Text);
    }

    [Fact]
    public async Task A_reset_password_does_not_get_round_the_app()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var account = await portal.AddAccountAsync("Careful");
        await SetUpAsync(await portal.SignInAsync(account));
        var administrator = await portal.SignInAsync(await portal.AddAccountAsync("Administrator", isAdministrator: true));
        var link = (await administrator.PostAsync($"/admin/accounts/{account.Id}/reset-password")).TextOf(".link-to-copy");

        var visitor = new Visitor(portal);
        await visitor.PostAsync(link, ("Password", "a longer phrase"), ("Repeated", "a longer phrase"));

        Assert.Equal(CodePage, (await visitor.TrySignInAsync(account, "a longer phrase")).Path);
    }

    [Theory]
    [InlineData("nothing")]
    [InlineData("change")]
    [InlineData("reset")]
    [InlineData("disable")]
    [InlineData("new app")]
    [InlineData("end sessions")]
    public async Task A_half_finished_sign_in_ends_with_the_sessions(string meanwhile)
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var account = await portal.AddAccountAsync("Robbed");
        var owner = await portal.SignInAsync(account);
        var (_, _, codes) = await SetUpAsync(owner);
        var administrator = await portal.SignInAsync(await portal.AddAccountAsync("Administrator", isAdministrator: true));
        var admin = $"/admin/accounts/{account.Id}";
        (string, string)[] newPassword = [Password, ("Password", "a longer phrase"), ("Repeated", "a longer phrase")];
        var halfway = await new Visitor(portal).TrySignInAsync(account);

        switch (meanwhile)
        {
            case "change":
                await owner.PostAsync("/account", newPassword);
                break;
            case "reset":
                await owner.PostAsync((await administrator.PostAsync($"{admin}/reset-password")).TextOf(".link-to-copy"), newPassword);
                break;
            case "disable":
                await (await administrator.GetAsync(admin)).SubmitAsync("Save the account", ("IsDisabled", "true"));
                await (await administrator.GetAsync(admin)).SubmitAsync("Save the account", ("IsDisabled", "false"));
                break;
            case "new app":
                await administrator.PostAsync($"{admin}/remove-authenticator");
                (_, _, codes) = await SetUpAsync(await portal.SignInAsync(account));
                break;
            case "end sessions":
                await owner.PostAsync("/account/sessions/end-others");
                break;
        }

        Assert.Equal(meanwhile == "nothing" ? "/" : "/sign-in", (await halfway.SubmitAsync("Sign in", ("Code", codes[0]))).Path);
    }

    private static async Task<(AuthenticatorApp App, string Key, string[] RecoveryCodes)> SetUpAsync(Visitor visitor)
    {
        var page = await (await visitor.GetAsync("/account/authenticator")).SubmitAsync("Set up an app", Password);
        var app = new AuthenticatorApp(page.TextOf("#key"));
        Assert.Contains("not right", (await page.SubmitAsync("Finish setting up", ("Code", "12345"))).Errors);
        return (app, page.TextOf("#key"), CodesOn(await page.SubmitAsync("Finish setting up", ("Code", app.NextCode()))));
    }

    private static string[] CodesOn(Page page) => page.TextOf("main li code").Split(' ');

    private static async Task<Page> SignInAsync(TestPortal portal, Account account, string code) =>
        await (await new Visitor(portal).TrySignInAsync(account)).SubmitAsync("Sign in", ("Code", code));
}
