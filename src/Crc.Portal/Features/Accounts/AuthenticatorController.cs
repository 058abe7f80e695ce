using Crc.Analysis;
using Crc.Data.Accounts;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Accounts;

/// <summary>Setting up and removing an authenticator app.</summary>
[Authorize]
[Route("account/authenticator")]
internal sealed class AuthenticatorController(
    UserManager<Account> accounts, SecondFactors factors, OwnerCheck owner, SignIns signIns, AccountMail mail, Actor actor)
    : PortalController
{
    private Account Account => actor.Account!;

    /// <param name="required">A study sent the visitor here.</param>
    [HttpGet]
    public Task<IActionResult> Authenticator(bool required) => ShowAsync(new AuthenticatorForm { IsRequired = required });

    [HttpPost]
    [LimitsGuesses]
    public async Task<IActionResult> Change(AuthenticatorForm form)
    {
        return (await owner.PassesAsync(ModelState, form.Current), Account.TwoFactorEnabled, form.Step) switch
        {
            (true, false, AuthenticatorStep.SetUp) => await BeginAsync(),
            (true, true, AuthenticatorStep.RenewCodes) => ShowCodes(await factors.RenewRecoveryCodesAsync(Account)),
            (true, true, AuthenticatorStep.Remove) => await RemoveAsync(),
            _ => await ShowAsync(form),
        };
    }

    [HttpGet("set-up")]
    public async Task<IActionResult> SetUp() => await SetUpPageAsync(new CodeForm());

    [HttpPost("set-up")]
    [LimitsGuesses]
    public async Task<IActionResult> SetUp(CodeForm form)
    {
        if (!ModelState.IsValid || await factors.PendingSecretAsync(Account) is null)
        {
            return await SetUpPageAsync(form);
        }

        var codes = await factors.TurnOnAsync(Account, form.Code);
        if (codes.IsRefused)
        {
            Reject(codes.Refusal, nameof(form.Code));
            return await SetUpPageAsync(form);
        }

        await signIns.KeepCurrentAsync();
        await mail.TellAsync(Account, () => T("An authenticator app has been set up for your account."));
        return ShowCodes(codes);
    }

    private async Task<IActionResult> ShowAsync(AuthenticatorForm form)
    {
        ViewData["CodesLeft"] = await accounts.CountRecoveryCodesAsync(Account);
        return View(nameof(Authenticator), form);
    }

    private async Task<IActionResult> BeginAsync()
    {
        await factors.BeginAsync(Account);
        await signIns.KeepCurrentAsync();
        return RedirectToAction(nameof(SetUp));
    }

    private async Task<IActionResult> SetUpPageAsync(CodeForm form)
    {
        if (await factors.PendingSecretAsync(Account) is not { } secret)
        {
            return RedirectToAction(nameof(Authenticator));
        }

        ViewData[nameof(AppSecret)] = new AppSecret(Account.Email!, secret);
        return View(nameof(SetUp), form);
    }

    private async Task<IActionResult> RemoveAsync()
    {
        var refusal = await factors.TurnOffAsync(Account);
        if (refusal is null)
        {
            await signIns.KeepCurrentAsync();
            await mail.TellAsync(Account, () => T("The authenticator app has been removed from your account."));
        }

        Notify(refusal, T("The app is removed. The portal no longer asks you for a code."));
        return RedirectToAction(nameof(Authenticator));
    }

    /// <summary>Shows the codes without a redirect, so that they never pass through a cookie.</summary>
    private IActionResult ShowCodes(Outcome<string[]> codes)
    {
        if (codes.IsRefused)
        {
            Notify(codes.Refusal);
            return RedirectToAction(nameof(Authenticator));
        }

        return View("RecoveryCodes", codes.Value);
    }
}
