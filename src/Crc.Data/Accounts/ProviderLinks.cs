using Crc.Analysis;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Accounts;

/// <summary>
/// Which person at an identity provider owns which account. A link's provider is the issuer, and its key is the subject. An e-mail
/// address is never used, because a provider can assert any address, and can give one to somebody else later.
/// </summary>
internal sealed class ProviderLinks(PortalDb db, UserManager<Account> accounts, AuditTrail audit)
{
    public Task<Account?> FindOwnerAsync(UserLoginInfo link) => accounts.FindByLoginAsync(link.LoginProvider, link.ProviderKey);

    public Task<IList<UserLoginInfo>> ListAsync(Account account) => accounts.GetLoginsAsync(account);

    public async Task<Refusal?> LinkAsync(Account account, UserLoginInfo link)
    {
        var provider = link.ProviderDisplayName!;
        if ((await ListAsync(account)).Any(other => other.LoginProvider == link.LoginProvider))
        {
            return new ProviderRefusal.AlreadyLinked(provider);
        }

        if (await FindOwnerAsync(link) is not null)
        {
            return new ProviderRefusal.LinkedToAnother(provider);
        }

        db.UserLogins.Add(new IdentityUserLogin<Guid>
        {
            UserId = account.Id,
            LoginProvider = link.LoginProvider,
            ProviderKey = link.ProviderKey,
            ProviderDisplayName = provider,
        });
        await audit.RecordInStudiesOfAsync(account, new AccountEvent.ProviderLinked(account.Email!, provider));
        return await db.TrySaveChangesAsync() ? null : new ProviderRefusal.LinkedToAnother(provider);
    }

    /// <summary>Also ends the account's sessions, since some may have begun through the link.</summary>
    /// <param name="offered">The issuers through which one can sign in today.</param>
    public async Task<Refusal?> UnlinkAsync(Account account, UserLoginInfo link, IEnumerable<string> offered)
    {
        var others = (await ListAsync(account)).Select(other => other.LoginProvider).Except([link.LoginProvider]);
        if (!account.HasPassword && !others.Intersect(offered).Any())
        {
            return new ProviderRefusal.LastWayIn(link.ProviderDisplayName!);
        }

        audit.Record(new AccountEvent.ProviderUnlinked(link.ProviderDisplayName!), studyId: null);
        var removal = await accounts.RemoveLoginAsync(account, link.LoginProvider, link.ProviderKey);
        return removal.Succeeded ? null : new AccountRefusal.ChangedMeanwhile();
    }

    /// <summary>Leaves the change for the caller to save.</summary>
    public async Task UnlinkAllAsync(Account account)
    {
        foreach (var link in await db.UserLogins.Where(link => link.UserId == account.Id).ToListAsync())
        {
            db.UserLogins.Remove(link);
            audit.Record(new AccountEvent.ProviderUnlinked(link.ProviderDisplayName!), studyId: null);
        }
    }
}
