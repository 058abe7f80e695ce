using Crc.Analysis;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Accounts;

/// <summary>An account's authenticator app (RFC 6238) and its recovery codes.</summary>
internal sealed class SecondFactors(PortalDb db, UserManager<Account> accounts, Guesses guesses, AuditTrail audit)
{
    public const int RecoveryCodes = 10;

    private const string Portal = "Crc";
    private const string UsedCodes = nameof(UsedCodes);
    private const int AppCodeLength = 6;

    /// <summary>Identity accepts only the codes of five half-minutes, so this many covers every code that could be replayed.</summary>
    private const int CodesRemembered = 10;

    /// <summary>Makes a new secret, which counts only once <see cref="TurnOnAsync"/> has seen a code from it.</summary>
    public Task BeginAsync(Account account) => accounts.ResetAuthenticatorKeyAsync(account);

    /// <returns>Null unless an app is being set up: afterwards the secret is never shown again.</returns>
    public async Task<string?> PendingSecretAsync(Account account) =>
        account.TwoFactorEnabled ? null : await accounts.GetAuthenticatorKeyAsync(account);

    /// <returns>The recovery codes.</returns>
    public async Task<Outcome<string[]>> TurnOnAsync(Account account, string code)
    {
        if (await CheckAsync(account, code) is { } refusal)
        {
            return refusal;
        }

        // A new stamp ends the sessions that began with a password alone.
        account.SecurityStamp = LinkToken.Create();
        account.TwoFactorEnabled = true;
        audit.Record(new AccountEvent.AuthenticatorSetUp(), studyId: null);
        return await RenewRecoveryCodesAsync(account);
    }

    public async Task<Outcome<string[]>> RenewRecoveryCodesAsync(Account account)
    {
        audit.Record(new AccountEvent.RecoveryCodesMade(), studyId: null);
        return await accounts.GenerateNewTwoFactorRecoveryCodesAsync(account, RecoveryCodes) is { } codes
            ? codes.ToArray()
            : new AccountRefusal.ChangedMeanwhile();
    }

    public async Task<Refusal?> TurnOffAsync(Account account)
    {
        db.UserTokens.RemoveRange(await db.UserTokens.Where(token => token.UserId == account.Id).ToListAsync());
        await audit.RecordInStudiesOfAsync(account, new AccountEvent.AuthenticatorRemoved(account.Email!));
        return (await accounts.SetTwoFactorEnabledAsync(account, false)).Succeeded ? null : new AccountRefusal.ChangedMeanwhile();
    }

    /// <summary>Takes a code from the app or a recovery code. Either works once.</summary>
    public Task<Refusal?> CheckAsync(Account account, string typed) =>
        guesses.CheckAsync(account, Credential.Code, () => AcceptAsync(account, typed));

    private async Task<bool> AcceptAsync(Account account, string typed)
    {
        var code = string.Concat(typed.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();
        return code.Length == AppCodeLength
            ? await AcceptFromAppAsync(account, code)
            : (await accounts.RedeemTwoFactorRecoveryCodeAsync(account, code.Insert(code.Length / 2, "-"))).Succeeded;
    }

    private async Task<bool> AcceptFromAppAsync(Account account, string code)
    {
        var used = (await accounts.GetAuthenticationTokenAsync(account, Portal, UsedCodes))?.Split(' ') ?? [];
        var remembered = string.Join(' ', used.Prepend(code).Take(CodesRemembered));
        return !used.Contains(code)
            && await accounts.VerifyTwoFactorTokenAsync(account, TokenOptions.DefaultAuthenticatorProvider, code)
            && (await accounts.SetAuthenticationTokenAsync(account, Portal, UsedCodes, remembered)).Succeeded;
    }
}
