using Crc.Data.Letters;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Portal.Configuration;
using Crc.Portal.Mail;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Reports;

/// <summary>E-mails a study's members about its reports. A letter holds a link and no figure.</summary>
internal sealed class ReportNotices(PortalDb db, Mailer mailer, PortalAddress address)
{
    public Task AnnouncePublicationAsync(Study study) => TellMembersAsync(
        study,
        subject: () => T($"A report has been published: {study.Title}"),
        news: () => T($"A report has been published in the study “{study.Title}”. Sign in to see it:"));

    public Task AnnounceWithdrawalAsync(Study study, int version) => TellMembersAsync(
        study,
        subject: () => T($"Version {version} of the report has been withdrawn: {study.Title}"),
        news: () => T($"Version {version} of the report has been withdrawn in the study “{study.Title}”. Sign in to see it:"));

    private async Task TellMembersAsync(Study study, Func<string> subject, Func<string> news)
    {
        var link = address.LinkTo($"/studies/{study.Id}/reports");
        var members = db.Memberships.Where(member => member.StudyId == study.Id && !member.Account.IsDisabled);
        var addresses = await members.Select(member => member.Account.Email!).ToListAsync();
        await mailer.TrySendEachAsync(new Letter(LetterKind.StudyNotice, addresses, () => new(subject(), $"{news()}\n{link}\n")));
    }
}
