using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Portal.Configuration;
using Crc.Portal.Mail;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Reports;

internal sealed class ReportNotices(PortalDb db, Mailer mailer, PortalAddress address)
{
    /// <summary>The letter holds a link and no figure.</summary>
    public async Task TellMembersAsync(Study study, string news)
    {
        var body = $"{news} in the study “{study.Title}”. Sign in to see it:\n{address.LinkTo($"/studies/{study.Id}/reports")}\n";
        var members = db.Memberships.Where(member => member.StudyId == study.Id && !member.Account.IsDisabled);
        var addresses = await members.Select(member => member.Account.Email!).ToListAsync();
        await mailer.TrySendEachAsync(new Letter(addresses, $"{news}: {study.Title}", body));
    }
}
