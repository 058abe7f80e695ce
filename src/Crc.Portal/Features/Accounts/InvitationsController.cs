using Crc.Data.Accounts;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Accounts;

[AllowAnonymous]
[Route("invitations/{token}")]
internal sealed class InvitationsController(Invitations invitations, SignInManager<Account> sessions) : PortalController
{
    [HttpGet]
    public async Task<IActionResult> Show(string token) =>
        await invitations.FindAsync(token) is { } invitation ? Page(invitation, new NewAccountForm()) : Lapsed();

    [HttpPost]
    public async Task<IActionResult> CreateAccount(string token, NewAccountForm form)
    {
        if (await invitations.FindAsync(token) is not { } invitation)
        {
            return Lapsed();
        }

        if ((invitation.Email ?? form.Email) is null)
        {
            Reject(new WordedRefusal(T("Enter your e-mail address.")), nameof(form.Email));
        }

        if (!ModelState.IsValid)
        {
            return Page(invitation, form);
        }

        var account = await invitations.AcceptWithNewAccountAsync(invitation, form.Name.Trim(), form.Email, form.Password);
        if (account.IsRefused)
        {
            Reject(account.Refusal);
            return Page(invitation, form);
        }

        await sessions.SignInAsync(account.Value, isPersistent: false);
        Notify(T("Your account is ready."));
        return Enter(invitation);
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

        return Enter(invitation);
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

    private LocalRedirectResult Enter(Invitation invitation) => LocalRedirect(invitation.StudyId is { } study ? $"/studies/{study}" : "/");
}
