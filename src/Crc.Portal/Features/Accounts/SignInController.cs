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
    /// <summary>Hides the time that it takes to count a wrong password against an account that exists.</summary>
    private static readonly TimeSpan MinRefusalDuration = TimeSpan.FromMilliseconds(400);

    /// <summary>The same for an unknown address, a wrong password and a locked account, so that it reveals none of them.</summary>
    private static WordedRefusal NotRecognised => new(T($"""
        The address or the password is wrong. After {AccessSetup.AttemptsBeforeLockout} wrong passwords in a row, an account is locked
        for {AccessSetup.LockoutMinutes} minutes.
        """));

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

        // The guess is counted before it is tried, so that sending many at once cannot get round the lockout.
        if (!(await Accounts.AccessFailedAsync(account)).Succeeded || !await factors.AcceptAsync(account, form.Code))
        {
            await RecordRefusalAsync(account, Credential.Code);
            Reject(new WordedRefusal(T("That code is wrong, or has been used. Wait for the app's next one.")), nameof(form.Code));
            return View(form);
        }

        account.AccessFailedCount = 0;
        await Accounts.SetLockoutEndDateAsync(account, null);
        await HttpContext.SignOutAsync(IdentityConstants.TwoFactorUserIdScheme);
        await sessions.SignInAsync(account, isPersistent: false);
        await RecordEntryAsync(account, new AccountEvent.SignedInWithCode());
        return Enter(next);
    }

    [HttpPost("sign-out")]
    public async Task<IActionResult> Leave()
    {
        await sessions.SignOutAsync();
        Notify(T("You have signed out."));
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
        if (result.Succeeded)
        {
            await RecordEntryAsync(account, new AccountEvent.SignedIn());
        }
        else if (!result.RequiresTwoFactor)
        {
            await RecordRefusalAsync(account, Credential.Password);
        }

        return result;
    }

    private async Task<Account?> HalfSignedInAsync() =>
        await sessions.GetTwoFactorAuthenticationUserAsync() is { TwoFactorEnabled: true } account && await MayTryAsync(account)
            ? account
            : null;

    private async Task<bool> MayTryAsync(Account account) => !account.IsDisabled && !await Accounts.IsLockedOutAsync(account);

    private Task RecordEntryAsync(Account account, AccountEvent detail)
    {
        actor.Account = account;
        return audit.RecordNowAsync(detail, studyId: null);
    }

    private async Task RecordRefusalAsync(Account account, Credential wrong)
    {
        // Identity has saved its count, or lost a race for the account and left a change that can never be saved.
        db.ChangeTracker.Clear();
        var isLocked = await Accounts.IsLockedOutAsync(account);
        actor.Account = null;
        await audit.RecordNowAsync(new AccountEvent.SignInRefused(account.Email!, wrong, isLocked), studyId: null);
    }

    private LocalRedirectResult Enter(string? next) => LocalRedirect(Url.IsLocalUrl(next) ? next : "/");

    private LocalRedirectResult StartAgain()
    {
        Notify(new WordedRefusal(Plural(
            AccessSetup.LockoutMinutes,
            $"Sign in again. After too many wrong codes, you must first wait {AccessSetup.LockoutMinutes} minute.",
            $"Sign in again. After too many wrong codes, you must first wait {AccessSetup.LockoutMinutes} minutes.")));
        return LocalRedirect("/sign-in");
    }
}
