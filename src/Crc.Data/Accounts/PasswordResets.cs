using Crc.Data.Audit;
using Crc.Data.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Accounts;

/// <summary>The way back into an account whose password is forgotten. It signs nobody in, so a second factor is still asked for.</summary>
internal sealed class PasswordResets(
    PortalDb db, UserManager<Account> accounts, ProviderLinks links, Actor actor, AuditTrail audit, TimeProvider clock)
{
    public static readonly TimeSpan RequestedLifetime = TimeSpan.FromHours(1);
    public static readonly TimeSpan GrantedLifetime = TimeSpan.FromHours(24);

    /// <summary>Keeps anyone from filling someone else's mailbox with links.</summary>
    private static readonly TimeSpan MinTimeBetweenRequests = TimeSpan.FromMinutes(5);

    /// <summary>An account with no password gets no link, or its mailbox alone would get round its provider's checks.</summary>
    /// <returns>Null if the address has no active account with a password, or was sent a link a moment ago.</returns>
    public async Task<(Account Account, string Token)?> RequestAsync(string email)
    {
        var lately = clock.Now() - MinTimeBetweenRequests;
        if (await accounts.FindByEmailAsync(email) is not { IsDisabled: false, HasPassword: true } account
            || await db.PasswordResets.AnyAsync(reset => reset.AccountId == account.Id && reset.IssuedAt > lately))
        {
            return null;
        }

        audit.Record(new AccountEvent.ResetRequested(account.Email!), studyId: null);
        return (account, await IssueAsync(account, RequestedLifetime));
    }

    /// <summary>Makes a link at an administrator's request.</summary>
    public async Task<string> GrantAsync(Account account)
    {
        await audit.RecordInStudiesOfAsync(account, new AccountEvent.ResetGranted(account.Email!));
        return await IssueAsync(account, GrantedLifetime);
    }

    public Task<Account?> FindAsync(string token)
    {
        var hash = LinkToken.Hash(token);
        var now = clock.Now();
        return db.PasswordResets
            .Where(reset => reset.TokenHash == hash && reset.ExpiresAt > now)
            .Where(reset => reset.SecurityStamp == reset.Account.SecurityStamp && !reset.Account.IsDisabled)
            .Select(reset => reset.Account)
            .SingleOrDefaultAsync();
    }

    /// <summary>Also unlocks the account, ends its sessions, and unlinks its providers, any of which an intruder may have linked.</summary>
    /// <returns>False if the account changed meanwhile, as when the link is used twice at once.</returns>
    public async Task<bool> CompleteAsync(Account account, string password)
    {
        account.PasswordHash = accounts.PasswordHasher.HashPassword(account, password);
        account.LockoutEnd = null;
        account.AccessFailedCount = 0;
        actor.Account = account;
        audit.Record(new AccountEvent.PasswordWasReset(), studyId: null);
        await links.UnlinkAllAsync(account);
        return (await accounts.UpdateSecurityStampAsync(account)).Succeeded;
    }

    private async Task<string> IssueAsync(Account account, TimeSpan lifetime)
    {
        var token = LinkToken.Create();
        db.PasswordResets.Add(new PasswordReset
        {
            TokenHash = LinkToken.Hash(token),
            AccountId = account.Id,
            SecurityStamp = account.SecurityStamp,
            IssuedAt = clock.Now(),
            ExpiresAt = clock.Now() + lifetime,
        });
        await db.SaveChangesAsync();
        return token;
    }
}
