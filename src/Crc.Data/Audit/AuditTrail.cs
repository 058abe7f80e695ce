using Crc.Data.Accounts;
using Crc.Data.Storage;

namespace Crc.Data.Audit;

internal sealed class AuditTrail(PortalDb db, Actor actor, TimeProvider clock)
{
    /// <summary>Adds the event without saving, so that the caller's next save commits the change and its event together.</summary>
    public void Record(string action, Guid? studyId, string detail, Guid? agencyId = null) => db.AuditEvents.Add(new AuditEvent
    {
        At = clock.Now(),
        AccountId = actor.Account?.Id,
        StudyId = studyId,
        AgencyId = agencyId,
        Action = action,
        Detail = detail,
    });
}
