using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Crc.Portal.Access;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Accounts;

/// <summary>Signing in through an identity provider, and the end of every <see cref="ProviderTrip"/>.</summary>
[AllowAnonymous]
[Route("sso")]
internal sealed class SingleSignOnController(
    SignIns signIns,
    ProviderLinks links,
    Invitations invitations,
    OwnerCheck owner,
    AccountMail mail,
    PortalDb db,
    Actor actor,
    AuditTrail audit,
    TimeProvider clock) : ProviderTripController
{
    [HttpPost("sign-in")]
    public Task<IActionResult> Start(string? provider, [FromQuery] string? next) => LeaveForAsync(
        provider,
        Url.IsLocalUrl(next)
            ? new ProviderTrip(TripPurpose.SignIn, "/sign-in" + QueryString.Create("next", next)) { Next = next }
            : new ProviderTrip(TripPurpose.SignIn, "/sign-in"));

    [HttpGet("failed")]
    public IActionResult Failed(string? provider, TripFailure failure, string? next) => TurnBack(
        Url.IsLocalUrl(next) ? next : "/sign-in",
        (FindProvider(provider)?.Name, failure) switch
        {
            ({ } name, TripFailure.Cancelled) => new ProviderRefusal.Cancelled(name),
            ({ } name, TripFailure.Unreachable) => new ProviderRefusal.Unreachable(name),
            ({ } name, TripFailure.NotAccepted) => new ProviderRefusal.NotAccepted(name),
            _ => new ProviderRefusal.Lapsed(),
        });

    [HttpGet("finish")]
    public async Task<IActionResult> Finish()
    {
        var answer = await HttpContext.AuthenticateAsync(IdentityConstants.ExternalScheme);
        await HttpContext.SignOutAsync(IdentityConstants.ExternalScheme);
        if (ProviderProof.Find(answer.Principal) is not { } proof
            || ProviderTrip.Find(answer.Properties) is not { } trip
            || Settings.FindProvider(proof.Issuer) is not { } provider
            || (trip.SessionId is not null && trip.SessionId != actor.Session?.Id))
        {
            return TurnBack("/sign-in", new ProviderRefusal.Lapsed());
        }

        var link = new UserLoginInfo(proof.Issuer, proof.Subject, provider.Name);
        return trip.Purpose switch
        {
            TripPurpose.AcceptInvitation => await AcceptInvitationAsync(trip, link, proof),
            TripPurpose.Link => await LinkAsync(trip, link),
            TripPurpose.Confirm => await ConfirmAsync(trip, link, proof),
            _ => await SignInAsync(trip, link, proof),
        };
    }

    /// <summary>A lock does not stand in the way. It stops guessing, and anybody can cause one.</summary>
    private async Task<IActionResult> SignInAsync(ProviderTrip trip, UserLoginInfo link, ProviderProof proof)
    {
        var account = await links.FindOwnerAsync(link);
        if (account is { IsDisabled: false })
        {
            return LocalRedirect(await signIns.BeginAsync(account, proof, trip.Next));
        }

        var provider = link.ProviderDisplayName!;
        actor.Account = null;
        await audit.RecordNowAsync(new AccountEvent.ProviderSignInRefused(provider, account?.Email), studyId: null);
        return TurnBack(trip.Origin, account is null ? new ProviderRefusal.NoAccount(provider) : new ProviderRefusal.AccountDisabled());
    }

    private async Task<IActionResult> AcceptInvitationAsync(ProviderTrip trip, UserLoginInfo link, ProviderProof proof)
    {
        // The invitation's own page lets someone who has an account accept with it, or says why they cannot.
        if (await links.FindOwnerAsync(link) is not null)
        {
            return await SignInAsync(trip with { Next = trip.Origin }, link, proof);
        }

        if (await invitations.FindAsync(trip.InvitationToken!) is not { } invitation)
        {
            return LocalRedirect(trip.Origin);
        }

        var account = await invitations.AcceptWithNewAccountAsync(invitation, trip.Name!, trip.Email, link);
        if (account.IsRefused)
        {
            return TurnBack(trip.Origin, account.Refusal);
        }

        // Whoever has just made the account is its owner, and may need to set up an app at once.
        await signIns.CompleteAsync(account.Value, proof with { AuthenticatedAt = clock.Now() });
        Notify(T("Your account is ready."));
        return LocalRedirect(InvitationsController.FirstPage(invitation));
    }

    private async Task<IActionResult> LinkAsync(ProviderTrip trip, UserLoginInfo link)
    {
        if (await links.LinkAsync(actor.Account!, link) is { } refusal)
        {
            return TurnBack(trip.Origin, refusal);
        }

        await mail.TellAsync(actor.Account!, () => T($"A work account at {link.ProviderDisplayName} has been linked to your account."));
        Notify(T($"You can now sign in with {link.ProviderDisplayName}."));
        return LocalRedirect(trip.Origin);
    }

    private async Task<IActionResult> ConfirmAsync(ProviderTrip trip, UserLoginInfo link, ProviderProof proof)
    {
        if ((await links.FindOwnerAsync(link))?.Id != actor.Id)
        {
            return TurnBack(trip.Origin, new ProviderRefusal.ConfirmedSomeoneElse(link.ProviderDisplayName!));
        }

        if (!owner.IsRecent(proof.AuthenticatedAt))
        {
            return TurnBack(trip.Origin, new ProviderRefusal.NotAskedAgain(link.ProviderDisplayName!));
        }

        actor.Session!.ConfirmedAt = proof.AuthenticatedAt;
        await db.TrySaveChangesAsync();
        Notify(T("You have confirmed that it is you, and can make your change."));
        return LocalRedirect(trip.Origin);
    }
}
