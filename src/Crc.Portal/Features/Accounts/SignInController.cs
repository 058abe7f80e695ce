using Crc.Analysis;
using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Accounts;

[AllowAnonymous]
internal sealed class SignInController(SignInManager<Account> sessions, PortalDb db, Actor actor, AuditTrail audit) : PortalController
{
    /// <summary>The same for an unknown address, a wrong password and a locked account, so that it reveals none of them.</summary>
    private static readonly Refusal NotRecognised = new(
        $"The address or the password is wrong. After {AccessSetup.AttemptsBeforeLockout} wrong passwords in a row, "
        + $"an account is locked for {AccessSetup.LockoutMinutes} minutes.");

    [HttpGet("sign-in")]
    public IActionResult SignIn() => View(new SignInForm());

    [HttpPost("sign-in")]
    public async Task<IActionResult> SignIn(SignInForm form, [FromQuery] string? next)
    {
        if (!ModelState.IsValid)
        {
            return View(form);
        }

        if (!await TrySignInAsync(form))
        {
            Reject(NotRecognised);
            return View(form);
        }

        return LocalRedirect(Url.IsLocalUrl(next) ? next : "/");
    }

    [HttpPost("sign-out")]
    public async Task<IActionResult> Leave()
    {
        await sessions.SignOutAsync();
        Notify("You have signed out.");
        return LocalRedirect("/sign-in");
    }

    private async Task<bool> TrySignInAsync(SignInForm form)
    {
        var account = await sessions.UserManager.FindByEmailAsync(form.Email.Trim());
        if (account is null or { IsDisabled: true } || await sessions.UserManager.IsLockedOutAsync(account))
        {
            // Takes as long as checking a password would, so that timing does not reveal the account either.
            sessions.UserManager.PasswordHasher.HashPassword(new Account { Name = "" }, form.Password);
            return false;
        }

        var result = await sessions.PasswordSignInAsync(account, form.Password, isPersistent: false, lockoutOnFailure: true);
        actor.Account = result.Succeeded ? account : null;
        if (result.Succeeded)
        {
            audit.Record("account.signed-in", null, "Signed in.");
        }
        else
        {
            audit.Record(result.IsLockedOut ? "account.locked" : "account.refused", null, $"A wrong password was given for {account.Email}.");
        }

        await db.TrySaveChangesAsync();
        return result.Succeeded;
    }
}
