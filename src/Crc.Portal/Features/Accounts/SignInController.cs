using Crc.Analysis;
using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using SignInResult = Microsoft.AspNetCore.Identity.SignInResult;

namespace Crc.Portal.Features.Accounts;

[AllowAnonymous]
internal sealed class SignInController(SignInManager<Account> sessions, PortalDb db, Actor actor, AuditTrail audit) : PortalController
{
    /// <summary>The same for an unknown address, a wrong password and a locked account, so that it reveals none of them.</summary>
    private static readonly Refusal NotRecognised = new(
        $"The address or the password is wrong. After {AccessSetup.AttemptsBeforeLockout} wrong passwords in a row, "
        + $"an account is locked for {AccessSetup.LockoutMinutes} minutes.");

    /// <summary>Hides the time that it takes to count a wrong password against an account that exists.</summary>
    private static readonly TimeSpan MinRefusalDuration = TimeSpan.FromMilliseconds(400);

    private UserManager<Account> Accounts => sessions.UserManager;

    [HttpGet("sign-in")]
    public IActionResult SignIn() => View(new SignInForm());

    [HttpPost("sign-in")]
    [LimitsGuesses]
    public async Task<IActionResult> SignIn(SignInForm form, [FromQuery] string? next)
    {
        if (!ModelState.IsValid)
        {
            return View(form);
        }

        var levelling = Task.Delay(MinRefusalDuration);
        switch (await TryPasswordAsync(form))
        {
            case { Succeeded: true }:
                return Enter(next);
            case { RequiresTwoFactor: true }:
                return RedirectToAction(nameof(Code), new { next });
            default:
                await levelling;
                Reject(NotRecognised);
                return View(form);
        }
    }

    [HttpGet("sign-in/code")]
    public async Task<IActionResult> Code() => await HalfSignedInAsync() is null ? StartAgain() : View(new CodeForm());

    [HttpPost("sign-in/code")]
    [LimitsGuesses]
    public async Task<IActionResult> Code(CodeForm form, [FromQuery] string? next, [FromServices] SecondFactors factors)
    {
        if (await HalfSignedInAsync() is not { } account)
        {
            return StartAgain();
        }

        if (!ModelState.IsValid)
        {
            return View(form);
        }

        // Counted before it is tried, so that of many guesses sent at once only those that were counted are tried.
        if (!(await Accounts.AccessFailedAsync(account)).Succeeded || !await factors.AcceptAsync(account, form.Code))
        {
            await RecordRefusalAsync(account, "code");
            Reject(new Refusal("That code is wrong, or has been used. Wait for the app's next one."), nameof(form.Code));
            return View(form);
        }

        account.AccessFailedCount = 0;
        await Accounts.SetLockoutEndDateAsync(account, null);
        await HttpContext.SignOutAsync(IdentityConstants.TwoFactorUserIdScheme);
        await sessions.SignInAsync(account, isPersistent: false);
        await RecordEntryAsync(account, "Signed in with a password and a code.");
        return Enter(next);
    }

    [HttpPost("sign-out")]
    public async Task<IActionResult> Leave()
    {
        await sessions.SignOutAsync();
        Notify("You have signed out.");
        return LocalRedirect("/sign-in");
    }

    private async Task<SignInResult> TryPasswordAsync(SignInForm form)
    {
        var account = await Accounts.FindByEmailAsync(form.Email.Trim());
        if (account is null || !await MayTryAsync(account))
        {
            // Takes as long as checking a password would, however busy the machine is.
            Accounts.PasswordHasher.HashPassword(new Account { Name = "" }, form.Password);
            return SignInResult.Failed;
        }

        var result = await sessions.PasswordSignInAsync(account, form.Password, isPersistent: false, lockoutOnFailure: true);
        if (!result.RequiresTwoFactor)
        {
            await (result.Succeeded ? RecordEntryAsync(account, "Signed in.") : RecordRefusalAsync(account, "password"));
        }

        return result;
    }

    private async Task<Account?> HalfSignedInAsync() =>
        await sessions.GetTwoFactorAuthenticationUserAsync() is { TwoFactorEnabled: true } account && await MayTryAsync(account)
            ? account
            : null;

    private async Task<bool> MayTryAsync(Account account) => !account.IsDisabled && !await Accounts.IsLockedOutAsync(account);

    private Task RecordEntryAsync(Account account, string detail)
    {
        actor.Account = account;
        return audit.RecordNowAsync("account.signed-in", null, detail);
    }

    private async Task RecordRefusalAsync(Account account, string what)
    {
        // Identity has saved its count, or lost a race for the account and left a change that can never be saved.
        db.ChangeTracker.Clear();
        var action = await Accounts.IsLockedOutAsync(account) ? "account.locked" : "account.refused";
        actor.Account = null;
        await audit.RecordNowAsync(action, null, $"A wrong {what} was given for {account.Email}.");
    }

    private LocalRedirectResult Enter(string? next) => LocalRedirect(Url.IsLocalUrl(next) ? next : "/");

    private LocalRedirectResult StartAgain()
    {
        Notify(new Refusal($"Sign in again. After too many wrong codes, you must first wait {AccessSetup.LockoutMinutes} minutes."));
        return LocalRedirect("/sign-in");
    }
}
