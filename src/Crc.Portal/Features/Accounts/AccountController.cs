using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Accounts;

[Authorize]
[Route("account")]
internal sealed class AccountController(SignInManager<Account> sessions, Actor actor, AuditTrail audit, AccountMail mail)
    : PortalController
{
    [HttpGet]
    public IActionResult Account() => View(new ChangePasswordForm());

    [HttpPost]
    [LimitsGuesses]
    public async Task<IActionResult> Account(ChangePasswordForm form)
    {
        if (!ModelState.IsValid)
        {
            return View(form);
        }

        // Identity saves this event with the new password, or neither.
        audit.Record(new AccountEvent.PasswordChanged(), studyId: null);
        if (await sessions.UserManager.ChangePasswordAsync(actor.Account!, form.Current, form.Password) is { Succeeded: false })
        {
            Reject(new WordedRefusal(T("That is not your current password. Type it again.")), nameof(form.Current));
            return View(form);
        }

        await sessions.RefreshSignInAsync(actor.Account!);
        await mail.TellAsync(actor.Account!, T("Your password has been changed."));
        Notify(T("Your password is changed, and you are signed out everywhere else."));
        return LocalRedirect("/account");
    }
}
