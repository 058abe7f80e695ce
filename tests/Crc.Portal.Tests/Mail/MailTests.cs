using Crc.Portal.Mail;
using Crc.Portal.Tests.Submissions;
using Crc.Tests.Support;
using Microsoft.Extensions.Logging.Abstractions;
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
    }

    [Fact]
    public async Task Nothing_is_sent_unencrypted_unless_the_settings_allow_it()
    {
        using var server = new TestMailServer();
        var mailer = new Mailer(
            new SmtpSettings { Host = "127.0.0.1", Port = server.Port, From = "portal@example.org" }, NullLogger<Mailer>.Instance);

        Assert.False(await mailer.TrySendAsync(new Letter(["contact@example.org"], "Invitation", "A link")));
        Assert.Empty(server.Messages);
    }

    private static string[] Recipients(MimeMessage message) => [.. message.To.Mailboxes.Select(mailbox => mailbox.Address)];
}
