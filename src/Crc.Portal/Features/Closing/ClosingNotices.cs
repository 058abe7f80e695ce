using Crc.Data.Letters;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Portal.Configuration;
using Crc.Portal.Mail;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Closing;

/// <summary>Tells those who work on a study, or gave it a list, that it will close and that it has.</summary>
internal sealed class ClosingNotices(PortalDb db, Mailer mailer, PortalAddress address)
{
    public Task WarnAsync(Study study, DateOnly day) => TellAsync(
        study,
        () => T($"“{study.Title}” closes on {Format.Date(day)}"),
        () => T($"""
            The study “{study.Title}” reaches its retention date. On {Format.Date(day)} the portal will destroy its lists, for good.
            Finish any linkage and review before then. A coordinator can change the date.
            """));

    public Task ConfirmAsync(Study study) => TellAsync(
        study,
        () => T($"“{study.Title}” is closed"),
        () => T($"The study “{study.Title}” is closed. Its lists, and the key that they were encrypted with, have been destroyed."));

    private async Task TellAsync(Study study, Func<string> subject, Func<string> news)
    {
        var members = db.Memberships.Where(row => row.StudyId == study.Id && row.Role != StudyRole.Reader && !row.Account.IsDisabled);
        var link = address.LinkTo($"/studies/{study.Id}/closing");
        var addresses = await members.Select(row => row.Account.Email!).ToListAsync();
        LetterText Write() => new(subject(), $"{news()}\n\n{T("What goes and what stays:")}\n{link}\n");
        await mailer.TrySendEachAsync(new Letter(LetterKind.StudyNotice, addresses, Write));
    }
}
