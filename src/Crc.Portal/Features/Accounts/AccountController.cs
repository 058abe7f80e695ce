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
internal sealed class AccountController(
    UserManager<Account> accounts, OwnerCheck owner, SignIns signIns, Actor actor, AuditTrail audit, AccountMail mail) : PortalController
{
    [HttpGet]
    public IActionResult Account() => View(new ChangePasswordForm());

    [HttpPost]
    [LimitsGuesses]
    public async Task<IActionResult> Account(ChangePasswordForm form)
    {
        if (!await owner.PassesAsync(ModelState, form.Current))
        {
            return View(form);
        }

        var account = actor.Account!;
        var isFirst = !account.HasPassword;
        account.PasswordHash = accounts.PasswordHasher.HashPassword(account, form.Password);

        // Identity saves this event with the new password, or neither.
        audit.Record(isFirst ? new AccountEvent.PasswordAdded() : new AccountEvent.PasswordChanged(), studyId: null);
        if (!(await accounts.UpdateSecurityStampAsync(account)).Succeeded)
        {
            Notify(new AccountRefusal.ChangedMeanwhile());
            return LocalRedirect("/account");
        }

        await signIns.KeepCurrentAsync();
        await mail.TellAsync(
            account, () => isFirst ? T("A password has been added to your account.") : T("Your password has been changed."));
        Notify(isFirst
            ? T("Your password is added, and you are signed out everywhere else.")
            : T("Your password is changed, and you are signed out everywhere else."));
        return LocalRedirect("/account");
    }
}
