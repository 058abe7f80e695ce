using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Submissions;
using Crc.Portal.Access;
using Crc.Portal.Features.Submissions;
using Crc.Portal.Mail;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Collection;

internal sealed record ReminderPage(Letter Letter, bool CanSend);

[Route(AgencyRoute + "/reminder")]
[Requires(Permission.OverseeLists)]
internal sealed class RemindersController(
    Collections collections, ListNotices notices, Mailer mailer, Actor actor, AuditTrail audit)
    : AgencyController
{
    [HttpGet]
    public async Task<IActionResult> Reminder() => View(new ReminderPage(await WriteAsync(), mailer.IsSetUp));

    [HttpPost]
    public async Task<IActionResult> Send()
    {
        var letter = await WriteAsync();
        if (!await mailer.TrySendAsync(letter))
        {
            Reject(new WordedRefusal(
                T("The e-mail could not be sent. Copy the message below and send it yourself, and tell your administrator.")));
            return View(nameof(Reminder), new ReminderPage(letter, CanSend: false));
        }

        await audit.RecordNowAsync(new ReminderEvent.Sent(Agency.Name), Study.Id, Agency.Id);
        Notify(T($"The reminder is sent to {Agency.Name}."));
        return RedirectToStudy("submissions");
    }

    private async Task<Letter> WriteAsync() =>
        await notices.ReminderAsync(Study, Agency, (await collections.SettingsAsync(Study)).Deadline, actor.Account!.Name);
}
