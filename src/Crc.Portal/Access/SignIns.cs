using System.Security.Claims;
using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Crc.Portal.Configuration;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Access;

/// <summary>A sign-in that waits for a code from the account's app.</summary>
/// <param name="Proof">Null if it began with a password.</param>
internal sealed record HalfSignIn(Account Account, ProviderProof? Proof);

/// <summary>Takes someone from a right password, or a provider's word, to a session.</summary>
internal sealed class SignIns(
    SignInManager<Account> cookies,
    PortalDb db,
    Actor actor,
    Guesses guesses,
    AuditTrail audit,
    PortalSettings settings,
    TimeProvider clock)
{
    private static readonly string HalfScheme = IdentityConstants.TwoFactorUserIdScheme;

    private string StampClaim => cookies.Options.ClaimsIdentity.SecurityStampClaimType;

    /// <summary>An account with an app is asked for its code however the sign-in began.</summary>
    /// <returns>The address to go on to.</returns>
    public async Task<string> BeginAsync(Account account, ProviderProof? proof, string next)
    {
        if (!account.TwoFactorEnabled)
        {
            await CompleteAsync(account, proof);
            return next;
        }

        Claim[] claims = [new(ClaimTypes.Name, account.Id.ToString()), new(StampClaim, account.SecurityStamp!)];
        var identity = new ClaimsIdentity(proof is null ? claims : [.. claims, proof.ToClaim()], HalfScheme);
        await cookies.Context.SignInAsync(HalfScheme, new ClaimsPrincipal(identity));
        return "/sign-in/code" + (next == "/" ? QueryString.Empty : QueryString.Create("next", next));
    }

    /// <summary>A half sign-in carries the account's stamp as a session does, so whatever ends the sessions ends it too.</summary>
    public async Task<HalfSignIn?> FindHalfAsync()
    {
        var half = (await cookies.Context.AuthenticateAsync(HalfScheme)).Principal;
        var account = half?.Identity?.Name is { } id ? await cookies.UserManager.FindByIdAsync(id) : null;
        var proof = ProviderProof.Find(half);
        var isLive = account is { TwoFactorEnabled: true, IsDisabled: false }
            && account.SecurityStamp == half!.FindFirstValue(StampClaim)
            && !guesses.IsLocked(account)
            && (proof is null || settings.FindProvider(proof.Issuer) is not null);
        return isLive ? new HalfSignIn(account!, proof) : null;
    }

    /// <summary>Starts a session, in place of any that the browser had, for someone who has given all that is asked.</summary>
    public async Task CompleteAsync(Account account, ProviderProof? proof)
    {
        if (actor.Session is { } replaced)
        {
            await db.Sessions.Where(session => session.Id == replaced.Id).ExecuteDeleteAsync();
        }

        actor.Account = account;
        actor.Session = db.Sessions.Add(CreateSession(account, proof)).Entity;
        await audit.RecordNowAsync(DescribeEntry(account, proof), studyId: null);
        if (account.TwoFactorEnabled)
        {
            await cookies.Context.SignOutAsync(HalfScheme);
        }

        await IssueCookieAsync();
    }

    /// <summary>Lets the current session, alone, outlive a change of the account's stamp.</summary>
    public async Task KeepCurrentAsync()
    {
        actor.Session!.SecurityStamp = actor.Account!.SecurityStamp;
        await db.TrySaveChangesAsync();
        await IssueCookieAsync();
    }

    public Task SignOutAsync() => cookies.SignOutAsync();

    private Task IssueCookieAsync() =>
        cookies.SignInWithClaimsAsync(actor.Account!, isPersistent: false, [new Claim(Sessions.IdClaim, actor.Session!.Id.ToString())]);

    private Session CreateSession(Account account, ProviderProof? proof)
    {
        var userAgent = cookies.Context.Request.Headers.UserAgent.ToString();
        var now = clock.Now();
        return new Session
        {
            AccountId = account.Id,
            SecurityStamp = account.SecurityStamp,
            ExpiresAt = now + Session.Lifetime,
            LastUsedAt = now,
            Browser = UserAgents.FindBrowser(userAgent),
            Platform = UserAgents.FindPlatform(userAgent),
            Issuer = proof?.Issuer,
            HasProviderSecondFactor = proof?.HasSecondFactor ?? false,
            ConfirmedAt = proof?.AuthenticatedAt,
        };
    }

    private AccountEvent DescribeEntry(Account account, ProviderProof? proof)
    {
        if (settings.FindProvider(proof?.Issuer) is { } provider)
        {
            return new AccountEvent.SignedInThroughProvider(provider.Name, account.TwoFactorEnabled || proof!.HasSecondFactor);
        }

        return account.TwoFactorEnabled ? new AccountEvent.SignedInWithCode() : new AccountEvent.SignedIn();
    }
}
