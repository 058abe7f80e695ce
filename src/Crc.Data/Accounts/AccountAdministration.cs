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
            return new Refusal("You cannot disable your own account or give up your own administrator's role. Ask another administrator.");
        }

        (account.IsAdministrator, account.MayCreateStudies, account.IsDisabled) = rights;
        if (account.IsDisabled)
        {
            // So that its sessions and links stay dead if it is enabled again.
            account.SecurityStamp = LinkToken.Create();
        }

        // Identity writes an account back whole, so a sign-in that read it earlier would otherwise undo this.
        account.ConcurrencyStamp = Guid.NewGuid().ToString();
        audit.Record("account.changed", null, $"Set {account.Email} to: {Describe(rights)}.");
        await db.SaveChangesAsync();
        return null;
    }

    public async Task UnlockAsync(Account account)
    {
        (account.LockoutEnd, account.AccessFailedCount) = (null, 0);
        audit.Record("account.unlocked", null, $"Unlocked {account.Email}.");
        await db.SaveChangesAsync();
    }

    private static string Describe(AccountRights rights) => string.Join(
        ", ",
        rights.IsDisabled ? "disabled" : "active",
        rights.IsAdministrator ? "administrator" : "not an administrator",
        rights.MayCreateStudies ? "may create studies" : "may not create studies");
}
