using Crc.Data.Accounts;
using Crc.Data.Storage;
using Crc.Portal.Access;
using Crc.Portal.Features.Accounts;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Administration;

/// <summary>Helping someone else back into their account. One's own is changed under /account, which asks for the password.</summary>
[Route("admin/accounts/{accountId:guid}")]
[Authorize(AccessSetup.Administrators)]
internal sealed class RecoveryController(PortalDb db, AccountMail mail, Actor actor) : PortalController
{
    /// <summary>The administrator sees the link only if it cannot be e-mailed, because whoever has it can take over the account.</summary>
    [HttpPost("reset-password")]
    public async Task<IActionResult> ResetPassword(Guid accountId, [FromServices] PasswordResets resets)
    {
        if (await FindAsync(accountId) is not { } account)
        {
            return NotFound();
        }

        var token = await resets.GrantAsync(account);
        if (await mail.SendResetAsync(account, token, PasswordResets.GrantedLifetime))
        {
            Notify(T($"A link has been e-mailed to {account.Email}."));
        }
        else
        {
            var terms = AccountMail.Terms(PasswordResets.GrantedLifetime);
            Notify(Sentences(T($"Give this link to {account.Name} and nobody else."), terms));
            TempData[LinkKey] = mail.ResetLink(token);
        }

        return LocalRedirect($"/admin/accounts/{accountId}");
    }

    [HttpPost("remove-authenticator")]
    public async Task<IActionResult> RemoveAuthenticator(Guid accountId, [FromServices] SecondFactors factors)
    {
        if (await FindAsync(accountId) is not { } account)
        {
            return NotFound();
        }

        var refusal = await factors.TurnOffAsync(account);
        if (refusal is null)
        {
            await mail.TellAsync(account, () => T("An administrator has removed the authenticator app from your account."));
        }

        Notify(refusal, T($"{account.Name} can sign in without a code, and set up an app again."));
        return LocalRedirect($"/admin/accounts/{accountId}");
    }

    private Task<Account?> FindAsync(Guid id) =>
        db.Users.SingleOrDefaultAsync(row => row.Id == id && row.Id != actor.Id && !row.IsDisabled);
}
