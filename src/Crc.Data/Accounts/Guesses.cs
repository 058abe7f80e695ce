using Crc.Analysis;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Accounts;

/// <summary>The one place where a password or a code is tried, so that every wrong one counts towards locking the account.</summary>
internal sealed class Guesses(PortalDb db, UserManager<Account> accounts, AuditTrail audit, TimeProvider clock)
{
    public bool IsLocked(Account account) => account.LockoutEnd > clock.GetUtcNow();

    public Task<Refusal?> CheckPasswordAsync(Account account, string password) =>
        CheckAsync(account, Credential.Password, () => accounts.CheckPasswordAsync(account, password));

    public async Task<Refusal?> CheckAsync(Account account, Credential given, Func<Task<bool>> isRight)
    {
        // Guesses take turns, so that sending many at once cannot get round the count.
        await using var turn = await db.TakeTurnAsync(account.Id);
        var stamp = account.SecurityStamp;
        await db.Entry(account).ReloadAsync();
        if (account.SecurityStamp != stamp)
        {
            return new AccountRefusal.ChangedMeanwhile();
        }

        if (IsLocked(account))
        {
            return new AccountRefusal.Locked(account.LockoutEnd!.Value.UtcDateTime);
        }

        return await isRight() ? await ClearCountAsync(account, given) : await CountAsync(account, given);
    }

    private async Task<Refusal?> ClearCountAsync(Account account, Credential right)
    {
        // Otherwise whoever has the password could guess codes without end.
        if (right == Credential.Password && account.TwoFactorEnabled)
        {
            return null;
        }

        account.AccessFailedCount = 0;
        return await db.TrySaveChangesAsync() ? null : new AccountRefusal.ChangedMeanwhile();
    }

    private async Task<Refusal> CountAsync(Account account, Credential wrong)
    {
        var rule = accounts.Options.Lockout;
        var locks = account.AccessFailedCount + 1 >= rule.MaxFailedAccessAttempts;
        var count = locks ? 0 : account.AccessFailedCount + 1;
        DateTimeOffset? lockedUntil = locks ? clock.GetUtcNow() + rule.DefaultLockoutTimeSpan : null;

        // Identity's own count is lost if anything else changes the account at that moment. The new stamp stops a stale copy undoing this.
        db.ChangeTracker.Clear();
        await db.Users.Where(row => row.Id == account.Id).ExecuteUpdateAsync(row => row
            .SetProperty(stored => stored.AccessFailedCount, count)
            .SetProperty(stored => stored.LockoutEnd, lockedUntil)
            .SetProperty(stored => stored.ConcurrencyStamp, Guid.NewGuid().ToString()));
        await audit.RecordNowAsync(new AccountEvent.SignInRefused(account.Email!, wrong, locks), studyId: null);

        if (lockedUntil is { } until)
        {
            return new AccountRefusal.Locked(until.UtcDateTime);
        }

        return wrong == Credential.Password ? new AccountRefusal.WrongPassword() : new AccountRefusal.WrongCode();
    }
}
