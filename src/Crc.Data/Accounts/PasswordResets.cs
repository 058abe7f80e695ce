using Crc.Data.Audit;
using Crc.Data.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Accounts;

/// <summary>The way back into an account whose password is forgotten. It signs nobody in, so a second factor is still asked for.</summary>
internal sealed class PasswordResets(PortalDb db, UserManager<Account> accounts, Actor actor, AuditTrail audit, TimeProvider clock)
{
    public static readonly TimeSpan RequestedLifetime = TimeSpan.FromHours(1);
    public static readonly TimeSpan GrantedLifetime = TimeSpan.FromHours(24);

    /// <summary>So that nobody can fill another's mailbox.</summary>
    private static readonly TimeSpan BetweenRequests = TimeSpan.FromMinutes(5);

    /// <returns>Null if the address has no active account, or was sent a link a moment ago.</returns>
    public async Task<(Account Account, string Token)?> RequestAsync(string email)
    {
        var lately = clock.Now() - BetweenRequests;
        if (await accounts.FindByEmailAsync(email) is not { IsDisabled: false } account
            || await db.PasswordResets.AnyAsync(reset => reset.AccountId == account.Id && reset.IssuedAt > lately))
        {
            return null;
        }

        audit.Record("account.reset-requested", null, $"A new password was asked for {account.Email}.");
        return (account, await IssueAsync(account, RequestedLifetime));
    }

    /// <summary>An administrator's link.</summary>
    public async Task<string> GrantAsync(Account account)
    {
        await audit.RecordInStudiesOfAsync(account, "account.reset-granted", $"Made a link to reset the password of {account.Email}.");
        return await IssueAsync(account, GrantedLifetime);
    }

    public Task<Account?> FindAsync(string token)
    {
        var (hash, now) = (LinkToken.Hash(token), clock.Now());
        return db.PasswordResets
            .Where(reset => reset.TokenHash == hash && reset.ExpiresAt > now)
            .Where(reset => reset.SecurityStamp == reset.Account.SecurityStamp && !reset.Account.IsDisabled)
            .Select(reset => reset.Account)
            .SingleOrDefaultAsync();
    }

    /// <summary>Also unlocks the account and ends its sessions.</summary>
    /// <returns>False if the account changed meanwhile, as when the link is used twice at once.</returns>
    public async Task<bool> CompleteAsync(Account account, string password)
    {
        account.PasswordHash = accounts.PasswordHasher.HashPassword(account, password);
        (account.LockoutEnd, account.AccessFailedCount) = (null, 0);
        actor.Account = account;
        audit.Record("account.password-reset", null, "Chose a new password through a link.");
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
