using Crc.Data.Letters;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Portal.Mail;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Closing;

/// <summary>Tells those who worked on a study, or gave it a list, that it is gone.</summary>
internal sealed class DeletionNotice(PortalDb db, Mailer mailer)
{
    /// <summary>They must be found before the deletion, which takes the memberships with it.</summary>
    public Task<List<string>> FindRecipientsAsync(Study study) => db.Memberships
        .Where(row => row.StudyId == study.Id && row.Role != StudyRole.Reader && !row.Account.IsDisabled)
        .Select(row => row.Account.Email!)
        .ToListAsync();

    public Task SendAsync(Study study, List<string> recipients) => mailer.TrySendEachAsync(new Letter(
        LetterKind.StudyNotice,
        recipients,
        () => new LetterText(
            T($"“{study.Title}” is deleted"),
            T($"A coordinator has deleted the study “{study.Title}”. Its lists, its key and all of its results have been destroyed."))));
}
