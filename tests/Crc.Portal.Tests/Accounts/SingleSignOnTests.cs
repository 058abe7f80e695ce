using System.Net;
using System.Web;
using Crc.Data.Accounts;
using Crc.Data.Studies;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Accounts;

public sealed class SingleSignOnTests(ProviderPortals portals) : IClassFixture<ProviderPortals>
{
    private const string WorkAccounts = "/account/work-accounts";
    private const string NoAccount = "No account here is linked";

    private static readonly (string, string) Password = ("Current", TestPortal.Password);
    private static readonly (string, string)[] NewPassword = [("Password", "a longer phrase"), ("Repeated", "a longer phrase")];

    private readonly string subject = $"person-{Guid.NewGuid():N}";

    [Theory, BothDatabases]
    public async Task An_invitation_is_accepted_with_no_password_and_binds_the_account_to_issuer_and_subject(Database database)
    {
        var portal = await portals.OnAsync(database);
        var study = await portal.AddStudyAsync();
        var link = await InviteAsync(portal, $"{subject}@example.org", study);
        var visitor = new Visitor(portal);
        var invitation = await visitor.GetAsync(link);

        Assert.Equal("There is a problem Enter your name.", (await invitation.SubmitAsync("Continue with Hospital")).Errors);
        var leaving = await invitation.SubmitAsync("Continue with Hospital", ("Name", "New Member"));
        Assert.Equal(study.PathTo(), (await visitor.ReturnAsAsync(leaving, subject, ("email", "other@example.org"))).Path);
        Assert.Equal(HttpStatusCode.NotFound, (await visitor.GetAsync(link)).Status);
        Assert.Contains($"{subject}@example.org", (await visitor.GetAsync("/account")).Text);
        Assert.Contains("may still be signed in at Hospital", (await visitor.PostAsync("/sign-out")).Text);

        Assert.Contains(NoAccount, (await visitor.SignInThroughAsync("city", subject)).Errors);
        Assert.Contains(NoAccount, (await visitor.SignInThroughAsync("hospital", subject.ToUpperInvariant())).Errors);
        Assert.Contains("could not accept the answer", (await visitor.SignInThroughAsync("impostor", subject)).Errors);
        leaving = await (await visitor.GetAsync(study.PathTo("analyses"))).SubmitAsync("Continue with Hospital");
        Assert.Equal(study.PathTo("analyses"), (await visitor.ReturnAsAsync(leaving, subject)).Path);
    }

    [Fact]
    public async Task An_address_alone_opens_no_account_and_an_invitation_takes_over_none()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var account = await portal.AddAccountAsync("Owner");
        var visitor = new Visitor(portal);
        var invitation = await visitor.GetAsync(await InviteAsync(portal, account.Email!));

        Assert.Contains(NoAccount, (await visitor.SignInThroughAsync("hospital", subject, ("email", account.Email!))).Errors);
        var leaving = await invitation.SubmitAsync("Continue with Hospital", ("Name", "Taker"));
        Assert.Contains("already has an account", (await visitor.ReturnAsAsync(leaving, subject, ("email", account.Email!))).Errors);
        Assert.Equal("/sign-in", (await visitor.GetAsync("/account")).Path);
    }

    [Fact]
    public async Task A_second_invitation_is_accepted_with_the_linked_account_and_once_used_makes_no_other()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var (_, account) = await JoinAsync(portal);
        var study = await portal.AddStudyAsync();
        var visitor = new Visitor(portal);
        var invitation = await visitor.GetAsync(await InviteAsync(portal, account.Email!, study));
        Task<Page> LeaveAsync() => invitation.SubmitAsync("Continue with Hospital", ("Name", "New Member"));
        var late = await LeaveAsync();

        var signedIn = await visitor.ReturnAsAsync(await LeaveAsync(), subject);
        Assert.Equal(study.PathTo(), (await signedIn.SubmitAsync("Accept the invitation")).Path);
        Assert.Contains("no longer works", (await visitor.ReturnAsAsync(late, $"{subject}-2")).Text);
    }

    [Theory, BothDatabases]
    public async Task Linking_and_unlinking_take_the_password_and_are_audited(Database database)
    {
        var portal = await portals.OnAsync(database);
        var study = await portal.AddStudyAsync();
        var owner = await portal.SignInAsync(study.Coordinator);
        var page = await (await owner.GetAsync("/account")).FollowAsync("Link or unlink one");
        Assert.Contains("not your current password", (await page.SubmitAsync("Link City", ("Current", "wrong"))).Errors);

        var leaving = await page.SubmitAsync("Link City", Password);
        Assert.Equal("login", HttpUtility.ParseQueryString(leaving.ProviderAddress().Query)["prompt"]);
        page = await owner.ReturnAsAsync(leaving, subject);
        var elsewhere = new Visitor(portal);
        Assert.Equal("/", (await elsewhere.SignInThroughAsync("city", subject)).Path);
        Assert.Contains("with City", (await owner.GetAsync("/account/sessions")).Text);
        Assert.Contains($"Linked {study.Coordinator.Email} to a work account at City", (await owner.GetAsync(study.PathTo("audit"))).Text);

        var colleague = await portal.SignInAsync(await portal.AddAccountAsync("Colleague"));
        Assert.Contains("linked to another account", (await LinkAsync(colleague, "city", subject)).Errors);
        Assert.Contains("already linked", (await LinkAsync(owner, "city", $"{subject}-2")).Errors);

        Assert.Contains("City is unlinked", (await page.SubmitAsync("Unlink City", Password)).Text);
        Assert.Equal("/sign-in", (await elsewhere.GetAsync("/")).Path);
        Assert.Contains(NoAccount, (await elsewhere.SignInThroughAsync("city", subject)).Errors);
        Assert.Superset(
            new HashSet<string> { "Signed in with City.", "Unlinked their work account at City." },
            await ListDeedsAsync(portal, study.Coordinator));
    }

    [Fact]
    public async Task A_link_is_not_given_to_whoever_signed_in_on_that_browser_meanwhile()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var visitor = await portal.SignInAsync(await portal.AddAccountAsync("First"));
        var leaving = await visitor.PostAsync(WorkAccounts, Password, ("Link", "city"));
        await visitor.TrySignInAsync(await portal.AddAccountAsync("Second"));

        Assert.Contains("Start again", (await visitor.ReturnAsAsync(leaving, subject)).Errors);
        Assert.Contains(NoAccount, (await new Visitor(portal).SignInThroughAsync("city", subject)).Errors);
    }

    [Fact]
    public async Task An_account_with_no_password_is_confirmed_by_its_provider_before_it_changes()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var (visitor, account) = await JoinAsync(portal);
        Assert.Contains("could not sign in", (await (await visitor.GetAsync(WorkAccounts)).SubmitAsync("Unlink Hospital")).Errors);

        await visitor.SignInThroughAsync("hospital", subject, ("age", "3600"));
        var page = await visitor.GetAsync("/account");
        async Task<Page> ConfirmAsync(string who, string age) =>
            await visitor.ReturnAsAsync(await page.SubmitAsync("Confirm with Hospital"), who, ("age", age));
        Assert.Contains("another work account", (await ConfirmAsync("colleague", "0")).Errors);
        Assert.Contains("did not say that you have just signed in", (await ConfirmAsync(subject, "3600")).Errors);
        Assert.Contains("First confirm", (await page.SubmitAsync("Add the password", NewPassword)).Errors);
        Assert.Contains("First confirm", (await visitor.PostAsync("/account/authenticator", ("Step", "SetUp"))).Errors);
        Assert.Contains("First confirm", (await visitor.PostAsync(WorkAccounts, ("Link", "city"))).Errors);

        page = await ConfirmAsync(subject, "0");
        Assert.Contains("Your password is added", (await page.SubmitAsync("Add the password", NewPassword)).Text);
        Assert.Equal("/", (await new Visitor(portal).TrySignInAsync(account, "a longer phrase")).Path);
    }

    [Fact]
    public async Task Only_an_administrators_link_gives_a_password_to_an_account_with_none_and_it_unlinks_the_provider()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var (visitor, account) = await JoinAsync(portal);
        var administrator = await portal.SignInAsync(await portal.AddAccountAsync("Administrator", isAdministrator: true));
        var page = await administrator.GetAsync($"/admin/accounts/{account.Id}");

        Assert.Null(await portal.RunAsync(null, (PasswordResets resets) => resets.RequestAsync(account.Email!)));
        Assert.Contains("password is wrong", (await new Visitor(portal).TrySignInAsync(account)).Errors);
        Assert.Contains("Linked to Hospital. This account has no password.", page.Text);

        await visitor.PostAsync((await page.SubmitAsync("Make a link")).TextOf(".link-to-copy"), NewPassword);
        Assert.Contains(NoAccount, (await visitor.SignInThroughAsync("hospital", subject)).Errors);
        Assert.Equal("/", (await visitor.TrySignInAsync(account, "a longer phrase")).Path);
    }

    [Fact]
    public async Task A_disabled_account_is_turned_away_and_a_locked_one_is_not()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var (visitor, account) = await JoinAsync(portal);
        var administrator = await portal.SignInAsync(await portal.AddAccountAsync("Administrator", isAdministrator: true));
        await portal.RunAsync(null, async (UserManager<Account> accounts) =>
            await accounts.SetLockoutEndDateAsync((await accounts.FindByEmailAsync(account.Email!))!, DateTimeOffset.UtcNow.AddHours(1)));
        Assert.Equal("/", (await visitor.SignInThroughAsync("hospital", subject)).Path);

        await (await administrator.GetAsync($"/admin/accounts/{account.Id}")).SubmitAsync("Save the account", ("IsDisabled", "true"));

        Assert.Contains("is disabled", (await visitor.SignInThroughAsync("hospital", subject)).Errors);
        Assert.Equal("/sign-in", (await visitor.GetAsync("/")).Path);
        Assert.Contains($"{account.Email} tried to sign in with Hospital", (await administrator.GetAsync("/admin/audit")).Text);
    }

    [Theory]
    [InlineData("hospital", "mfa", true)]
    [InlineData("hospital", "pwd", false)]
    [InlineData("city", "mfa", false)]
    public async Task A_study_takes_a_second_factor_only_from_a_trusted_provider_that_checked_one(string provider, string amr, bool opens)
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await AddGuardedStudyAsync(portal);
        var withPassword = await portal.SignInAsync(study.Coordinator);
        await LinkAsync(withPassword, provider, subject);
        var visitor = new Visitor(portal);

        await visitor.SignInThroughAsync(provider, subject, ("amr", amr));

        Assert.Equal(opens ? study.PathTo() : "/account/authenticator", (await visitor.GetAsync(study.PathTo())).Path);
        Assert.Contains("Set one up to go on", (await withPassword.GetAsync(study.PathTo())).Text);
    }

    [Fact]
    public async Task An_app_set_up_with_no_password_opens_the_study_and_is_asked_for_after_the_provider()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await AddGuardedStudyAsync(portal);
        var (first, _) = await JoinAsync(portal, study);
        var setUp = await (await first.GetAsync(study.PathTo())).SubmitAsync("Set up an app");
        var app = new AuthenticatorApp(setUp.TextOf("#key"));
        await setUp.SubmitAsync("Finish setting up", ("Code", app.NextCode()));

        var visitor = new Visitor(portal);
        var leaving = await (await visitor.GetAsync(study.PathTo())).SubmitAsync("Continue with Hospital");
        var code = await visitor.ReturnAsAsync(leaving, subject, ("amr", "mfa"));

        Assert.Equal("/sign-in", (await visitor.GetAsync(study.PathTo())).Path);
        Assert.Equal(study.PathTo(), (await code.SubmitAsync("Sign in", ("Code", app.NextCode()))).Path);
    }

    [Fact]
    public async Task A_provider_that_is_down_is_named_and_works_again_when_it_is_back()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var visitor = new Visitor(portal);
        portals.Frail.IsDown = true;
        Assert.Contains("cannot reach Frail", (await visitor.LeaveForAsync("frail")).Errors);

        portals.Frail.IsDown = false;
        var answer = await (await visitor.LeaveForAsync("frail")).AnswerAsync("Continue", ("subject", subject));
        portals.Frail.IsDown = true;
        Assert.Contains("cannot reach Frail", (await visitor.GetAsync(answer.PathAndQuery)).Errors);
    }

    [Fact]
    public async Task Each_way_of_failing_is_told_apart_on_the_page_where_it_began()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        await JoinAsync(portal);
        var visitor = new Visitor(portal);
        var link = await InviteAsync(portal, $"second-{subject}@example.org");
        var leaving = await (await visitor.GetAsync(link)).SubmitAsync("Continue with City", ("Name", "Doubtful"));

        var cancelled = await visitor.GetAsync((await leaving.AnswerAsync("Cancel")).PathAndQuery);
        Assert.Equal((link, "The sign-in at City was cancelled or denied. Nothing was changed."), (cancelled.Path, cancelled.Errors));
        Assert.Contains("could not accept the answer from Mistyped", (await visitor.SignInThroughAsync("mistyped", subject)).Errors);
        Assert.Contains("does not offer", (await visitor.LeaveForAsync("unknown")).Errors);
        Assert.Contains("Start again", (await visitor.GetAsync("/sso/hospital/callback")).Errors);

        var answer = (await (await visitor.LeaveForAsync("hospital")).AnswerAsync("Continue", ("subject", subject))).PathAndQuery;
        Assert.Contains("another browser", (await new Visitor(portal).GetAsync(answer)).Errors);
        Assert.Equal("/", (await visitor.GetAsync(answer)).Path);
        await visitor.PostAsync("/sign-out");
        Assert.Contains("already used", (await visitor.GetAsync(answer)).Errors);
        Assert.Contains("already used", (await visitor.GetAsync("/sso/finish")).Errors);
    }

    [Fact]
    public async Task Behind_a_proxy_the_provider_is_given_the_public_address_and_the_cookies_are_secure()
    {
        await using var portal = await TestPortal.StartAsync(
            Database.Sqlite,
            change: usual => usual with { PublicUrl = new("https://crc.example.org"), Providers = [portals.Hospital.Settings] });
        await JoinAsync(portal);
        var visitor = new Visitor(portal) { Headers = { ["Host"] = "inner.example" } };

        var leaving = await visitor.PostAsync("/sso/sign-in?next=//elsewhere.invalid", ("provider", "hospital"));

        var asked = HttpUtility.ParseQueryString(leaving.ProviderAddress().Query);
        Assert.Equal("https://crc.example.org/sso/hospital/callback", asked["redirect_uri"]);
        Assert.Equal(("code", "S256", "openid"), (asked["response_type"], asked["code_challenge_method"], asked["scope"]));
        Assert.Contains("form-action 'self';", leaving.Header("Content-Security-Policy"));
        foreach (var name in new[] { "correlation", "nonce" })
        {
            Assert.Matches($"__Host-crc.{name}[^;]+; expires=[^;]+; path=/; secure; samesite=lax", leaving.Header("Set-Cookie"));
        }

        Assert.Equal("/", (await visitor.ReturnAsAsync(leaving, subject)).Path);
    }

    [Fact]
    public async Task A_session_ends_when_its_provider_leaves_the_settings()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var (visitor, account) = await JoinAsync(portal);

        await portal.QueryAsync(db => db.Sessions.Where(session => session.AccountId == account.Id)
            .ExecuteUpdateAsync(session => session.SetProperty(row => row.Issuer, "https://former.example.org")));

        Assert.Equal("/sign-in", (await visitor.GetAsync("/account")).Path);
    }

    private static async Task<string> InviteAsync(TestPortal portal, string email, TestStudy? study = null)
    {
        var invitation = new Invitation { Email = email, StudyId = study?.Id, Role = study is null ? null : StudyRole.Analyst };
        return $"/invitations/{await portal.RunAsync(null, (Invitations invitations) => invitations.IssueAsync(invitation))}";
    }

    private static async Task<Page> LinkAsync(Visitor visitor, string provider, string subject) =>
        await visitor.ReturnAsAsync(await visitor.PostAsync(WorkAccounts, Password, ("Link", provider)), subject);

    private static async Task<TestStudy> AddGuardedStudyAsync(TestPortal portal)
    {
        var study = await portal.AddStudyAsync();
        await portal.QueryAsync(db => db.Studies.Where(row => row.Id == study.Id)
            .ExecuteUpdateAsync(row => row.SetProperty(stored => stored.RequiresSecondFactor, true)));
        return study;
    }

    private static async Task<HashSet<string>> ListDeedsAsync(TestPortal portal, Account account) =>
    [
        .. (await portal.QueryAsync(db => db.AuditEvents.Where(row => row.AccountId == account.Id).ToListAsync()))
            .Select(row => row.Detail.InWords()),
    ];

    /// <summary>Makes an account with no password, through the hospital's provider.</summary>
    private async Task<(Visitor Visitor, Account Account)> JoinAsync(TestPortal portal, TestStudy? study = null)
    {
        var email = $"{subject}@example.org";
        var visitor = new Visitor(portal);
        var invitation = await visitor.GetAsync(await InviteAsync(portal, email, study));
        await visitor.ReturnAsAsync(await invitation.SubmitAsync("Continue with Hospital", ("Name", "New Member")), subject);
        return (visitor, await portal.QueryAsync(db => db.Users.SingleAsync(account => account.Email == email)));
    }
}
