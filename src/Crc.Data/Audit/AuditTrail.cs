using Crc.Data.Accounts;
using Crc.Data.Storage;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Audit;

/// <summary>Writes the trail. Triggers in the database refuse to change or delete what it has written.</summary>
internal sealed class AuditTrail(PortalDb db, Actor actor, TimeProvider clock)
{
    /// <summary>Adds the event without saving, so that the caller's next save commits the change and its event together.</summary>
    public void Record(AuditDetail detail, Guid? studyId, Guid? agencyId = null) => db.AuditEvents.Add(new AuditEvent
    {
        At = clock.Now(),
        AccountId = actor.Account?.Id,
        StudyId = studyId,
        AgencyId = agencyId,
        Action = detail.Action,
        Detail = detail,
    });

    /// <summary>For a look or a download, which changes nothing else. If the event cannot be saved, nothing is shown.</summary>
    public Task RecordNowAsync(AuditDetail detail, Guid? studyId, Guid? agencyId = null)
    {
        Record(detail, studyId, agencyId);
        return db.SaveChangesAsync();
    }

    /// <summary>For what could let someone else into an account: every study that the account opens is told.</summary>
    public async Task RecordInStudiesOfAsync(Account account, AuditDetail detail)
    {
        Record(detail, studyId: null);
        foreach (var member in await db.Memberships.Where(member => member.AccountId == account.Id).ToListAsync())
        {
            Record(detail, member.StudyId, member.AgencyId);
        }
    }
}
