using Crc.Data.Accounts;
using Crc.Data.Letters;
using Crc.Portal.Tests.Localization;
using Crc.Portal.Tests.Submissions;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;
using MimeKit;

namespace Crc.Portal.Tests.Mail;

public sealed class MailTests
{
    [Fact]
    public async Task Notices_and_reminders_go_to_those_concerned_and_a_failure_loses_nothing()
    {
        using var server = new TestMailServer();
        await using var portal = await TestPortal.StartAsync(Database.Sqlite, server.Configure);
        var visit = await AgencyVisit.StartAsync(portal);
        var study = visit.Study;
        var coordinator = await visit.CoordinatorAsync();

        var receipt = await visit.SubmitAsync(AgencyVisit.CleanList);
        var notice = Assert.Single(server.Messages);
        Assert.Equivalent(new[] { study.Coordinator.Email, study.Agencies[0].Contact.Email }, Recipients(notice), strict: true);
        Assert.Contains(new Uri(portal.Address, receipt.Path).AbsoluteUri, notice.TextBody);
        Assert.DoesNotContain("Quenneville", notice.TextBody);

        var reminder = await (await coordinator.GetAsync(study.PathTo("submissions"))).FollowAsync("Remind");
        Assert.Contains("Waiting reminded", (await reminder.SubmitAsync("Send the reminder")).Text);
        Assert.Equal([study.Agencies[1].Contact.Email!], Recipients(server.Messages.Last()));

        await visit.Contact.PostAsync(receipt.Path + "/withdraw");
        Assert.Equal("List of Agency A withdrawn", server.Messages.Last().Subject);

        server.RejectsMail = true;
        Assert.Contains("Copy the message below", (await reminder.SubmitAsync("Send the reminder")).Errors);
        Assert.Contains("Receipt for version 2", (await visit.SubmitAsync(AgencyVisit.CleanList)).Text);
        Assert.Single(await visit.AuditAsync("reminder.sent"));
        var retried = await portal.QueryAsync(db => db.UnsentLetters.Where(letter => letter.SealedText != null).ToListAsync());
        Assert.Equal([LetterKind.StudyNotice, LetterKind.StudyNotice], retried.Select(letter => letter.Kind));
    }

    [Fact]
    public async Task A_letter_is_in_its_readers_language_else_in_the_one_chosen_for_it_else_in_the_senders()
    {
        var french = TestLanguage.French("""
            msgid "Your invitation to CRC Portal"
            msgstr "Votre invitation"

            msgid "List received from {0}"
            msgstr "Liste reçue de {0}"
            """);
        using var server = new TestMailServer();
        await using var portal = await TestPortal.StartAsync(
            Database.Sqlite, server.Configure, settings => settings with { Language = french });
        var visit = await AgencyVisit.StartAsync(portal);
        var coordinator = await visit.CoordinatorAsync();
        var francophone = await portal.AddAccountAsync("Francophone");
        Task ChooseAsync(Account account, string code) => portal.QueryAsync(db =>
            db.Users.Where(row => row.Id == account.Id).ExecuteUpdateAsync(set => set.SetProperty(row => row.Language, code)));
        async Task<string?> InviteAsync(string email, string language = "")
        {
            await coordinator.PostAsync(
                visit.Study.PathTo("team/invite"), ("Email", email), ("Role", "Reader"), ("InvitationLanguage", language));
            return server.Messages.Last().Subject;
        }

        await ChooseAsync(francophone, "fr");
        Assert.Equal("Votre invitation", await InviteAsync("first@example.org"));
        Assert.Equal("Your invitation to CRC Portal", await InviteAsync("second@example.org", "en"));
        Assert.Equal("Votre invitation", await InviteAsync(francophone.Email!.ToUpperInvariant(), "en"));
        coordinator.Headers["Accept-Language"] = "en";
        Assert.Equal("Your invitation to CRC Portal", await InviteAsync("third@example.org"));

        server.Messages.Clear();
        await ChooseAsync(visit.Study.Coordinator, "fr");
        visit.Contact.Headers["Accept-Language"] = "en";
        await visit.SubmitAsync(AgencyVisit.CleanList);
        var subjects = server.Messages.ToDictionary(message => Recipients(message).Single(), message => message.Subject);
        Assert.Equal("Liste reçue de Agency A", subjects[visit.Study.Coordinator.Email!]);
        Assert.Equal("List received from Agency A", subjects[visit.Study.Agencies[0].Contact.Email!]);
    }

    private static string[] Recipients(MimeMessage message) => [.. message.To.Mailboxes.Select(mailbox => mailbox.Address)];
}
