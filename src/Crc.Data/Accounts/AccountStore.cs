using Crc.Data.Encryption;
using Crc.Data.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;

namespace Crc.Data.Accounts;

/// <summary>Identity's store, except that authenticator secrets and recovery codes are encrypted: it would keep them as text.</summary>
internal sealed class AccountStore(PortalDb db, IDataProtectionProvider keyRing) : UserOnlyStore<Account, PortalDb, Guid>(db)
{
    public override Task SetTokenAsync(
        Account user, string loginProvider, string name, string? value, CancellationToken cancellationToken) =>
        base.SetTokenAsync(
            user, loginProvider, name, value is null ? null : keyRing.ForAccountToken(user.Id, name).Protect(value), cancellationToken);

    public override async Task<string?> GetTokenAsync(
        Account user, string loginProvider, string name, CancellationToken cancellationToken) =>
        await base.GetTokenAsync(user, loginProvider, name, cancellationToken) is { } value
            ? keyRing.ForAccountToken(user.Id, name).Unprotect(value)
            : null;
}
