using Crc.Data.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;

namespace Crc.Data.Accounts;

/// <summary>Identity's store, except that authenticator secrets and recovery codes are encrypted: it would keep them as text.</summary>
internal sealed class AccountStore(PortalDb db, IDataProtectionProvider keyRing) : UserOnlyStore<Account, PortalDb, Guid>(db)
{
    public override Task SetTokenAsync(
        Account user, string loginProvider, string name, string? value, CancellationToken cancellationToken) =>
        base.SetTokenAsync(user, loginProvider, name, value is null ? null : ProtectorFor(user, name).Protect(value), cancellationToken);

    public override async Task<string?> GetTokenAsync(
        Account user, string loginProvider, string name, CancellationToken cancellationToken) =>
        await base.GetTokenAsync(user, loginProvider, name, cancellationToken) is { } value
            ? ProtectorFor(user, name).Unprotect(value)
            : null;

    // The purpose is part of the stored format.
    private IDataProtector ProtectorFor(Account account, string name) =>
        keyRing.CreateProtector("Crc.AccountToken", account.Id.ToString(), name);
}
