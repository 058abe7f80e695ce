using Crc.Analysis;
using Crc.Data.Audit;
using Crc.Data.Storage;

namespace Crc.Data.Accounts;

internal sealed record AccountRights(bool IsAdministrator, bool MayCreateStudies, bool IsDisabled);

/// <summary>What an administrator does to accounts.</summary>
internal sealed class AccountAdministration(PortalDb db, Actor actor, AuditTrail audit)
{
    public async Task<Refusal?> SetRightsAsync(Account account, AccountRights rights)
    {
        // Since nobody can remove themselves, an installation always keeps an administrator.
        if (account.Id == actor.Id && (rights.IsDisabled || !rights.IsAdministrator))
        {
            return new AccountRefusal.OwnAdministration();
        }

        account.IsAdministrator = rights.IsAdministrator;
        account.MayCreateStudies = rights.MayCreateStudies;
        account.IsDisabled = rights.IsDisabled;
        if (account.IsDisabled)
        {
            // A new stamp keeps its sessions and links from working again if the account is enabled later.
            account.SecurityStamp = LinkToken.Create();
        }

        // Identity writes an account back whole, so a sign-in that read it earlier would otherwise undo this.
        account.ConcurrencyStamp = Guid.NewGuid().ToString();
        audit.Record(new AccountEvent.RightsChanged(account.Email!, rights), studyId: null);
        await db.SaveChangesAsync();
        return null;
    }

    public async Task UnlockAsync(Account account)
    {
        account.LockoutEnd = null;
        account.AccessFailedCount = 0;
        audit.Record(new AccountEvent.Unlocked(account.Email!), studyId: null);
        await db.SaveChangesAsync();
    }
}
