using Crc.Analysis;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Accounts;

/// <summary>An account's authenticator app (RFC 6238) and its recovery codes.</summary>
internal sealed class SecondFactors(PortalDb db, UserManager<Account> accounts, AuditTrail audit)
{
    public const int RecoveryCodes = 10;

    private const string Portal = "Crc";
    private const string UsedCodes = nameof(UsedCodes);
    private const int AppCodeLength = 6;

    /// <summary>Identity takes the codes of five half-minutes as current, so no older one than these could be used again.</summary>
    private const int CodesRemembered = 10;

    private static readonly Refusal Changed = new("The account was changed at the same moment, so nothing was saved. Try again.");

    /// <summary>Makes a new secret, which counts only once <see cref="TurnOnAsync"/> has seen a code from it.</summary>
    public Task BeginAsync(Account account) => accounts.ResetAuthenticatorKeyAsync(account);

    /// <returns>Null unless an app is being set up: afterwards the secret is never shown again.</returns>
    public async Task<string?> PendingSecretAsync(Account account) =>
        account.TwoFactorEnabled ? null : await accounts.GetAuthenticatorKeyAsync(account);

    /// <returns>The recovery codes.</returns>
    public async Task<Outcome<string[]>> TurnOnAsync(Account account, string code)
    {
        if (!await AcceptAsync(account, code))
        {
            return new Refusal("That code is not right. Type the one that the app shows now, and check the phone's clock.");
        }

        // A new stamp ends the sessions that began with a password alone.
        (account.TwoFactorEnabled, account.SecurityStamp) = (true, LinkToken.Create());
        audit.Record("account.second-factor-on", null, "Set up an authenticator app.");
        return await RenewRecoveryCodesAsync(account);
    }

    public async Task<Outcome<string[]>> RenewRecoveryCodesAsync(Account account)
    {
        audit.Record("account.recovery-codes-made", null, "Made new recovery codes.");
        return await accounts.GenerateNewTwoFactorRecoveryCodesAsync(account, RecoveryCodes) is { } codes ? codes.ToArray() : Changed;
    }

    public async Task<Refusal?> TurnOffAsync(Account account)
    {
        db.UserTokens.RemoveRange(await db.UserTokens.Where(token => token.UserId == account.Id).ToListAsync());
        await audit.RecordInStudiesOfAsync(account, "account.second-factor-off", $"Removed the authenticator app of {account.Email}.");
        return (await accounts.SetTwoFactorEnabledAsync(account, false)).Succeeded ? null : Changed;
    }

    /// <summary>Takes a code from the app or a recovery code. Either works once.</summary>
    public async Task<bool> AcceptAsync(Account account, string typed)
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
