using Crc.Analysis;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Accounts;

/// <summary>The sessions of whoever is signed in.</summary>
internal sealed class OwnSessions(PortalDb db, UserManager<Account> accounts, Actor actor, AuditTrail audit, TimeProvider clock)
{
    private IQueryable<Session> Others => db.Sessions.Where(session => session.AccountId == actor.Id && session.Id != actor.Session!.Id);

    /// <summary>The current session, and then the others that would still be let in, the newest first.</summary>
    public async Task<List<Session>> ListAsync(TimeSpan idleTimeout)
    {
        var now = clock.Now();
        var idleSince = now - idleTimeout - Session.UsePrecision;
        var others = await Others
            .Where(session => session.ExpiresAt > now && (session.LastUsedAt == null || session.LastUsedAt > idleSince))
            .Where(session => session.SecurityStamp == null || session.SecurityStamp == session.Account.SecurityStamp)
            .OrderByDescending(session => session.ExpiresAt)
            .ToListAsync();
        return [actor.Session!, .. others];
    }

    public async Task EndAsync(Guid sessionId)
    {
        if (await Others.SingleOrDefaultAsync(session => session.Id == sessionId) is { } other)
        {
            db.Sessions.Remove(other);
            audit.Record(new AccountEvent.SessionEnded(), studyId: null);
            await db.TrySaveChangesAsync();
        }
    }

    /// <summary>The account's new stamp also ends sign-ins that still wait for a code. The caller renews the current session.</summary>
    public async Task<Refusal?> EndOthersAsync()
    {
        await Others.ExecuteDeleteAsync();
        audit.Record(new AccountEvent.OtherSessionsEnded(), studyId: null);
        return (await accounts.UpdateSecurityStampAsync(actor.Account!)).Succeeded ? null : new AccountRefusal.ChangedMeanwhile();
    }
}
