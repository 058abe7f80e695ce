using Crc.Data.Accounts;
using Crc.Portal.Access;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Accounts;

/// <summary>Linking one's own account to identity providers, and unlinking it.</summary>
[Authorize]
[Route("account/work-accounts")]
internal sealed class WorkAccountsController(ProviderLinks links, OwnerCheck owner, SignIns signIns, AccountMail mail, Actor actor)
    : ProviderTripController
{
    private const string Page = "/account/work-accounts";

    [HttpGet]
    public IActionResult WorkAccounts() => View(new WorkAccountForm());

    [HttpPost]
    [LimitsGuesses]
    public async Task<IActionResult> WorkAccounts(WorkAccountForm form)
    {
        if (!await owner.PassesAsync(ModelState, form.Current))
        {
            return View(form);
        }

        return form.Unlink is { } issuer
            ? await UnlinkAsync(issuer)
            : await LeaveForAsync(form.Link, new ProviderTrip(TripPurpose.Link, Page) { SessionId = actor.Session!.Id });
    }

    [HttpPost("confirm")]
    public Task<IActionResult> Confirm(string? provider, [FromQuery] string? next) => LeaveForAsync(
        provider, new ProviderTrip(TripPurpose.Confirm, Url.IsLocalUrl(next) ? next : "/account") { SessionId = actor.Session!.Id });

    private async Task<IActionResult> UnlinkAsync(string issuer)
    {
        var account = actor.Account!;
        if ((await links.ListAsync(account)).FirstOrDefault(link => link.LoginProvider == issuer) is not { } link)
        {
            return LocalRedirect(Page);
        }

        if (await links.UnlinkAsync(account, link, Settings.Providers.Select(provider => provider.Issuer)) is { } refusal)
        {
            return TurnBack(Page, refusal);
        }

        await signIns.KeepCurrentAsync();
        await mail.TellAsync(account, () => T($"Your work account at {link.ProviderDisplayName} has been unlinked from your account."));
        Notify(T($"{link.ProviderDisplayName} is unlinked, and you are signed out everywhere else."));
        return LocalRedirect(Page);
    }
}
