using System.Net;
using Crc.Data.Accounts;
using Crc.Data.Studies;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Mail;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Accounts;

public sealed class InvitationTests(Portals portals)
{
    private static readonly (string, string)[] NewAccount =
        [("Name", "New Member"), ("Password", TestPortal.Password), ("Repeated", TestPortal.Password)];

    [Theory, BothDatabases]
    public async Task Only_the_latest_first_run_link_makes_an_administrator_and_only_once(Database database)
    {
        await using var portal = await TestPortal.StartAsync(database);
        Task<string?> StartAsync() => portal.RunAsync(null, (Invitations invitations) => invitations.IssueForFirstAdministratorAsync());
        var earlier = await StartAsync();
        var latest = await StartAsync();
        var visitor = new Visitor(portal);

        Assert.Equal(HttpStatusCode.NotFound, (await visitor.GetAsync($"/invitations/{earlier}")).Status);
        var form = await visitor.GetAsync($"/invitations/{latest}");
        Assert.Equal("There is a problem Enter your e-mail address.", (await form.SubmitAsync("Create the account", NewAccount)).Errors);
        await form.SubmitAsync("Create the account", [.. NewAccount, ("Email", "first@example.org")]);

        Assert.Contains("first@example.org", (await visitor.GetAsync("/admin/accounts")).Text);
        Assert.Null(await StartAsync());
    }

    [Theory, BothDatabases]
    public async Task A_link_gives_its_role_to_its_address_once(Database database)
    {
        var portal = await portals.OnAsync(database);
        var study = await portal.AddStudyAsync();
        var email = $"{Guid.NewGuid():N}@example.org";
        var link = await InviteAsync(portal, study, email);
        var first = await new Visitor(portal).GetAsync(link);
        var second = await new Visitor(portal).GetAsync(link);

        var landed = await first.SubmitAsync("Create the account", [.. NewAccount, ("Email", "someone.else@example.org")]);

        Assert.Equal(study.PathTo(), landed.Path);
        Assert.Contains("no longer works", (await second.SubmitAsync("Create the account", NewAccount)).Text);
        var member = await portal.QueryAsync(db => db.Memberships.SingleAsync(row => row.Account.Email == email));
        Assert.Equal((study.Id, StudyRole.Analyst), (member.StudyId, member.Role));
        Assert.True(await portal.QueryAsync(db =>
            db.AuditEvents.AnyAsync(row => row.StudyId == study.Id && row.Action == "invitation.accepted")));
    }

    [Theory, BothDatabases]
    public async Task A_link_is_not_stored_and_expires(Database database)
    {
        var portal = await portals.OnAsync(database);
        var study = await portal.AddStudyAsync();
        var link = await InviteAsync(portal, study, "late@example.org");

        var stored = await portal.QueryAsync(db => db.Invitations.SingleAsync(row => row.StudyId == study.Id));
        await portal.QueryAsync(db => db.Invitations.Where(row => row.Id == stored.Id)
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.ExpiresAt, stored.ExpiresAt - Invitation.Lifetime)));

        Assert.DoesNotContain(stored.TokenHash, link);
        Assert.Contains("no longer works", (await new Visitor(portal).GetAsync(link)).Text);
    }

    [Theory, BothDatabases]
    public async Task A_link_for_an_existing_account_works_only_for_that_account(Database database)
    {
        var portal = await portals.OnAsync(database);
        var study = await portal.AddStudyAsync();
        var invited = await portal.AddAccountAsync("Invited");
        var other = await portal.AddAccountAsync("Other");
        var link = await InviteAsync(portal, study, invited.Email!.ToUpperInvariant());
        async Task<Page> AcceptAsync(Account account) =>
            await (await (await portal.SignInAsync(account)).GetAsync(link)).SubmitAsync("Accept");

        var takeover = await (await new Visitor(portal).GetAsync(link)).SubmitAsync("Create the account", NewAccount);

        Assert.Contains("already has an account", takeover.Errors);
        var stranger = await portal.SignInAsync(other);
        Assert.Contains("another address", (await stranger.GetAsync(link)).Text);
        Assert.Contains("another address", (await stranger.PostAsync($"{link}/accept")).Errors);
        Assert.Equal(study.PathTo(), (await AcceptAsync(invited)).Path);
    }

    [Fact]
    public async Task With_a_mail_server_the_link_is_sent_and_is_shown_only_if_that_fails()
    {
        using var mail = new TestMailServer();
        await using var portal = await TestPortal.StartAsync(Database.Sqlite, mail.Configure);
        var study = await portal.AddStudyAsync();

        Assert.Empty(await InviteAsync(portal, study, "posted@example.org"));
        var letter = Assert.Single(mail.Messages).TextBody!;
        Assert.Contains("“Test study”", letter);
        Assert.Contains("posted@example.org", (await new Visitor(portal).GetAsync(letter.Trim().Split('\n')[^1])).Text);

        mail.RejectsMail = true;
        Assert.Contains("/invitations/", await InviteAsync(portal, study, "bounced@example.org"));
    }

    [Theory, BothDatabases]
    public async Task Where_links_are_for_administrators_a_coordinator_cannot_tell_who_has_an_account(Database database)
    {
        await using var portal = await TestPortal.StartAsync(database, change: usual => usual with { KeepsLinksFromCoordinators = true });
        var study = await portal.AddStudyAsync();
        var known = await portal.AddAccountAsync("Known");
        var coordinator = await portal.SignInAsync(study.Coordinator);
        async Task<string> SeenOnInvitingAsync(string email)
        {
            var team = await coordinator.PostAsync(study.PathTo("team/invite"), ("Email", email), ("Role", "Reader"));
            Assert.Empty(team.TextOf(".link-to-copy"));
            await team.SubmitAsync("Withdraw");
            return team.Text.Replace(email, "the address");
        }

        Assert.Equal(await SeenOnInvitingAsync(known.Email!), await SeenOnInvitingAsync("new@example.org"));

        await InviteAsync(portal, study, "new@example.org");
        var administrator = await portal.SignInAsync(await portal.AddAccountAsync("Administrator", isAdministrator: true));
        var link = (await (await administrator.GetAsync("/admin/accounts")).SubmitAsync("Make a link")).TextOf(".link-to-copy");
        var landed = await (await new Visitor(portal).GetAsync(link)).SubmitAsync("Create the account", NewAccount);
        Assert.Equal(study.PathTo(), landed.Path);
        Assert.Contains("Administrator Made a new link to invite new@", (await coordinator.GetAsync(study.PathTo("audit"))).Text);
    }

    [Fact]
    public async Task Otherwise_an_administrator_cannot_get_at_a_studys_invitation()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddStudyAsync();
        await InviteAsync(portal, study, "private@example.org");
        var invitation = await portal.QueryAsync(db => db.Invitations.SingleAsync(row => row.StudyId == study.Id));
        var administrator = await portal.SignInAsync(await portal.AddAccountAsync("Administrator", isAdministrator: true));

        Assert.DoesNotContain("private@example.org", (await administrator.GetAsync("/admin/accounts")).Text);
        Assert.Equal(HttpStatusCode.NotFound, (await administrator.PostAsync($"/admin/accounts/invitations/{invitation.Id}/link")).Status);
    }

    [Fact]
    public async Task What_Identity_turns_down_is_a_typed_refusal_and_leaves_the_invitation_open()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var invitation = new Invitation { Email = $"{Guid.NewGuid():N}@example.org" };
        var token = await portal.RunAsync(null, (Invitations invitations) => invitations.IssueAsync(invitation));

        var outcome = await portal.RunAsync(
            null, (Invitations invitations) => invitations.AcceptWithNewAccountAsync(invitation, "Hasty", null, "short"));

        Assert.Equal(new InvitationRefusal.PasswordTooShort(12), outcome.Refusal);
        Assert.NotNull(await portal.RunAsync(null, (Invitations invitations) => invitations.FindAsync(token)));
    }

    private static async Task<string> InviteAsync(TestPortal portal, TestStudy study, string email)
    {
        var form = await (await portal.SignInAsync(study.Coordinator)).GetAsync(study.PathTo("team/invite"));
        return (await form.SubmitAsync("Invite", ("Email", email), ("Role", "Analyst"))).TextOf(".link-to-copy");
    }
}
