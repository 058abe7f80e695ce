using Crc.Data.Accounts;
using Crc.Portal.Access;
using Crc.Portal.Configuration;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Accounts;

[AllowAnonymous]
internal sealed class SignInController(UserManager<Account> accounts, Guesses guesses, SignIns signIns, Actor actor) : PortalController
{
    /// <summary>Hides the time that it takes to count a wrong password against an account that exists.</summary>
    private static readonly TimeSpan MinRefusalDuration = TimeSpan.FromMilliseconds(400);

    /// <summary>The same for an unknown address, a wrong password and a locked account, so that it reveals none of them.</summary>
    private static WordedRefusal NotRecognised => new(T($"""
        The address or the password is wrong. After {AccessSetup.AttemptsBeforeLockout} wrong passwords in a row, an account is locked
        for {AccessSetup.LockoutMinutes} minutes.
        """));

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
        if (await TryPasswordAsync(form) is { } account)
        {
            return LocalRedirect(await signIns.BeginAsync(account, proof: null, KeepLocal(next)));
        }

        await levelling;
        Reject(NotRecognised);
        return View(form);
    }

    [HttpGet("sign-in/code")]
    public async Task<IActionResult> Code() => await signIns.FindHalfAsync() is null ? StartAgain() : View(new CodeForm());

    [HttpPost("sign-in/code")]
    [LimitsGuesses]
    public async Task<IActionResult> Code(CodeForm form, [FromQuery] string? next, [FromServices] SecondFactors factors)
    {
        if (await signIns.FindHalfAsync() is not var (account, proof))
        {
            return StartAgain();
        }

        if (!ModelState.IsValid)
        {
            return View(form);
        }

        ActAsNobody();
        if (await factors.CheckAsync(account, form.Code) is { } refusal)
        {
            var wrongOrUsed = new WordedRefusal(T("That code is wrong, or has been used. Wait for the app's next one."));
            Reject(refusal is AccountRefusal.WrongCode ? wrongOrUsed : refusal, nameof(form.Code));
            return View(form);
        }

        await signIns.CompleteAsync(account, proof);
        return LocalRedirect(KeepLocal(next));
    }

    [HttpPost("sign-out")]
    public async Task<IActionResult> Leave([FromServices] PortalSettings settings)
    {
        await signIns.SignOutAsync();
        Notify(Sentences(
            T("You have signed out."),
            settings.FindProvider(actor.Session?.Issuer) is { } provider
                ? T($"You may still be signed in at {provider.Name}. On a shared computer, sign out there too.")
                : null));
        return LocalRedirect("/sign-in");
    }

    private async Task<Account?> TryPasswordAsync(SignInForm form)
    {
        var account = await accounts.FindByEmailAsync(form.Email.Trim());
        if (account is not { IsDisabled: false, HasPassword: true } || guesses.IsLocked(account))
        {
            // Takes as long as checking a password would, however busy the machine is.
            accounts.PasswordHasher.HashPassword(new Account { Name = "" }, form.Password);
            return null;
        }

        ActAsNobody();
        return await guesses.CheckPasswordAsync(account, form.Password) is null ? account : null;
    }

    /// <summary>Keeps the audit trail from putting a wrong guess down to whoever was left signed in on this browser.</summary>
    private void ActAsNobody() => actor.Account = null;

    private string KeepLocal(string? next) => Url.IsLocalUrl(next) ? next : "/";

    private LocalRedirectResult StartAgain()
    {
        Notify(new WordedRefusal(Plural(
            AccessSetup.LockoutMinutes,
            $"Sign in again. After too many wrong codes, you must first wait {AccessSetup.LockoutMinutes} minute.",
            $"Sign in again. After too many wrong codes, you must first wait {AccessSetup.LockoutMinutes} minutes.")));
        return LocalRedirect("/sign-in");
    }
}
