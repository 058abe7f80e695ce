using Crc.Data.Letters;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Crc.Portal.Configuration;
using Crc.Portal.Mail;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Submissions;

/// <summary>The e-mails about an agency's list. They say what happened and where to look, and nothing about who is on it.</summary>
internal sealed class ListNotices(PortalDb db, Mailer mailer, PortalAddress address)
{
    public Task ListReceivedAsync(Study study, Agency agency, Submission submission) => TellAsync(
        study,
        agency,
        () => T($"List received from {agency.Name}"),
        () => T($"The study “{study.Title}” has received version {submission.Version} of the list of {agency.Name}. The receipt is here:"),
        $"/versions/{submission.Id}");

    public Task ListWithdrawnAsync(Study study, Agency agency) => TellAsync(
        study,
        agency,
        () => T($"List of {agency.Name} withdrawn"),
        () => T($"""
            The list of {agency.Name} has been withdrawn from the study “{study.Title}”, and its records erased. Its history is here:
            """),
        "");

    public async Task<Letter> ReminderAsync(Study study, Agency agency, DateOnly? deadline, string sender)
    {
        var recipients = await AddressesAsync(study, agency, withCoordinators: false);
        return new Letter(LetterKind.Reminder, recipients, () => WriteReminder(study, agency, deadline, sender)) { IsRetried = false };
    }

    /// <returns>Whether the e-mail was sent.</returns>
    public async Task<bool> TellContactsAsync(Study study, Agency agency, Func<LetterText> write) =>
        await mailer.TrySendAsync(new Letter(LetterKind.StudyNotice, await AddressesAsync(study, agency, withCoordinators: false), write));

    private LetterText WriteReminder(Study study, Agency agency, DateOnly? deadline, string sender)
    {
        string[] paragraphs =
        [
            Sentences(
                T($"The study “{study.Title}” is waiting for the list of {agency.Name}."),
                deadline is { } day ? T($"The deadline is {Format.Date(day)}.") : null),
            string.Join('\n', T("Submitting it takes about five minutes. Sign in here:"), LinkTo(agency, "")),
            T("Please never send a list by e-mail."),
            sender,
        ];
        return new LetterText(T($"Reminder: your list for “{study.Title}”"), string.Join("\n\n", paragraphs));
    }

    private string LinkTo(Agency agency, string page) => address.LinkTo($"/studies/{agency.StudyId}/submissions/{agency.Id}{page}");

    private async Task TellAsync(Study study, Agency agency, Func<string> subject, Func<string> news, string page)
    {
        var recipients = await AddressesAsync(study, agency, withCoordinators: true);
        var link = LinkTo(agency, page);
        await mailer.TrySendAsync(new Letter(LetterKind.StudyNotice, recipients, () => new(subject(), $"{news()}\n{link}\n")));
    }

    private Task<List<string>> AddressesAsync(Study study, Agency agency, bool withCoordinators) => db.Memberships
        .Where(member => member.StudyId == study.Id && !member.Account.IsDisabled)
        .Where(member => member.AgencyId == agency.Id || (withCoordinators && member.Role == StudyRole.Coordinator))
        .Select(member => member.Account.Email!)
        .OrderBy(email => email)
        .ToListAsync();
}
