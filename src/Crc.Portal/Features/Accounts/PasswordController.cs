using Crc.Data.Accounts;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Crc.Portal.Mail;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;

namespace Crc.Portal.Features.Accounts;

[AllowAnonymous]
[Route("password")]
internal sealed class PasswordController(PasswordResets resets, ResetRequests requests, Mailer mailer, AccountMail mail) : PortalController
{
    [HttpGet("forgotten")]
    public IActionResult Forgotten() => View(new ForgottenForm());

    [HttpPost("forgotten")]
    [EnableRateLimiting(RateLimits.ResetRequests)]
    public IActionResult Forgotten(ForgottenForm form)
    {
        if (!ModelState.IsValid || !mailer.IsSetUp)
        {
            return View(form);
        }

        requests.Add(form.Email);
        var terms = AccountMail.Terms(PasswordResets.RequestedLifetime);
        Notify(Sentences(T("If that address has an account, a link is on its way to it."), terms));
        return LocalRedirect("/sign-in");
    }

    [HttpGet("reset/{token}")]
    public async Task<IActionResult> Reset(string token) => await resets.FindAsync(token) is null ? Lapsed() : View(new NewPasswordForm());

    [HttpPost("reset/{token}")]
    public async Task<IActionResult> Reset(string token, NewPasswordForm form)
    {
        if (await resets.FindAsync(token) is not { } account)
        {
            return Lapsed();
        }

        if (!ModelState.IsValid)
        {
            return View(form);
        }

        if (!await resets.CompleteAsync(account, form.Password))
        {
            return RedirectToAction(nameof(Reset), new { token });
        }

        await mail.TellAsync(account, () => T("Your password has been reset."));
        Notify(T("Your password is changed, and you are signed out everywhere. Sign in with the new one."));
        return LocalRedirect("/sign-in");
    }

    private ViewResult Lapsed()
    {
        Response.StatusCode = StatusCodes.Status404NotFound;
        return View("ResetLapsed");
    }
}
