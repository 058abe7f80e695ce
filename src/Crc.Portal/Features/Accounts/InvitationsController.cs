using Crc.Data.Accounts;
using Crc.Portal.Access;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Accounts;

[AllowAnonymous]
[Route("invitations/{token}")]
internal sealed class InvitationsController(Invitations invitations, SignIns signIns) : ProviderTripController
{
    public static string FirstPage(Invitation invitation) => invitation.StudyId is { } study ? $"/studies/{study}" : "/";

    [HttpGet]
    public async Task<IActionResult> Show(string token) =>
        await invitations.FindAsync(token) is { } invitation ? Page(invitation, new NewAccountForm()) : Lapsed();

    /// <param name="provider">The key of the identity provider that is to take the place of a password.</param>
    [HttpPost]
    public async Task<IActionResult> CreateAccount(string token, NewAccountForm form, string? provider)
    {
        if (await invitations.FindAsync(token) is not { } invitation)
        {
            return Lapsed();
        }

        if ((invitation.Email ?? form.Email) is null)
        {
            Reject(new WordedRefusal(T("Enter your e-mail address.")), nameof(form.Email));
        }

        if (provider is not null)
        {
            ModelState.Remove(nameof(form.Password));
            ModelState.Remove(nameof(form.Repeated));
        }

        if (!ModelState.IsValid)
        {
            return Page(invitation, form);
        }

        if (provider is not null)
        {
            var trip = new ProviderTrip(TripPurpose.AcceptInvitation, $"/invitations/{token}");
            return await LeaveForAsync(provider, trip with { InvitationToken = token, Name = form.Name.Trim(), Email = form.Email });
        }

        var account = await invitations.AcceptWithNewAccountAsync(invitation, form.Name.Trim(), form.Email, form.Password);
        if (account.IsRefused)
        {
            Reject(account.Refusal);
            return Page(invitation, form);
        }

        await signIns.CompleteAsync(account.Value, proof: null);
        Notify(T("Your account is ready."));
        return LocalRedirect(FirstPage(invitation));
    }

    [HttpPost("accept")]
    public async Task<IActionResult> Accept(string token)
    {
        if (await invitations.FindAsync(token) is not { } invitation)
        {
            return Lapsed();
        }

        if (await invitations.AcceptAsync(invitation) is { } refusal)
        {
            Notify(refusal);
            return RedirectToAction(nameof(Show), new { token });
        }

        return LocalRedirect(FirstPage(invitation));
    }

    private ViewResult Page(Invitation invitation, NewAccountForm form)
    {
        ViewData[nameof(Invitation)] = invitation;
        return View(nameof(Invitation), form);
    }

    private ViewResult Lapsed()
    {
        Response.StatusCode = StatusCodes.Status404NotFound;
        return View(nameof(Lapsed));
    }
}
