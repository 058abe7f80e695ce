using Crc.Data.Accounts;
using Crc.Data.Storage;
using Crc.Portal.Access;
using Crc.Portal.Configuration;
using Crc.Portal.Features.Accounts;
using Crc.Portal.Features.Shared;
using Crc.Portal.Forms;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Administration;

[Route("admin/accounts")]
[Authorize(AccessSetup.Administrators)]
internal sealed class AccountsController(
    PortalDb db, AccountAdministration administration, Invitations invitations, InvitationDelivery delivery, PortalSettings settings)
    : PortalController
{
    [HttpGet]
    public async Task<IActionResult> Accounts() => View(new AccountsPage(
        await db.Users.OrderBy(account => account.Name).ToListAsync(),
        await db.Invitations.Where(row => row.StudyId == null).OrderBy(row => row.Email).ToListAsync(),
        await ToPassOn().OrderBy(row => row.Email).ToListAsync()));

    [HttpGet("invite")]
    public IActionResult Invite() => View(new InviteAccountForm { MayCreateStudies = true });

    [HttpPost("invite")]
    public async Task<IActionResult> Invite(InviteAccountForm form)
    {
        if (!ModelState.IsValid)
        {
            return View(form);
        }

        var invitation = new Invitation
        {
            Email = form.Email,
            Language = InvitationLanguages.Resolve(form.InvitationLanguage),
            AllowsCreatingStudies = form.MayCreateStudies,
            MakesAdministrator = form.IsAdministrator,
        };
        await delivery.InviteAsync(invitation, TempData);
        return RedirectToAction(nameof(Accounts));
    }

    [HttpPost("invitations/{invitationId:guid}/withdraw")]
    public async Task<IActionResult> Withdraw(Guid invitationId)
    {
        await invitations.RevokeAsync(studyId: null, invitationId);
        Notify(T("The invitation is withdrawn, and its link no longer works."));
        return RedirectToAction(nameof(Accounts));
    }

    [HttpPost("invitations/{invitationId:guid}/link")]
    public async Task<IActionResult> PassOn(Guid invitationId)
    {
        if (await ToPassOn().SingleOrDefaultAsync(row => row.Id == invitationId) is not { } invitation)
        {
            return NotFound();
        }

        await delivery.RenewAsync(invitation, TempData);
        return RedirectToAction(nameof(Accounts));
    }

    [HttpGet("{accountId:guid}")]
    [Edits(nameof(ReadRightsAsync), "account.changed")]
    public async Task<IActionResult> Account(Guid accountId) =>
        await db.Users.FindAsync(accountId) is { } account ? Show(account, ToForm(account)) : NotFound();

    [HttpPost("{accountId:guid}")]
    [Edits(nameof(ReadRightsAsync), "account.changed")]
    public async Task<IActionResult> Account(Guid accountId, AccountForm form)
    {
        if (await db.Users.FindAsync(accountId) is not { } account)
        {
            return NotFound();
        }

        if (!ModelState.IsValid)
        {
            return Show(account, form);
        }

        var rights = new AccountRights(form.IsAdministrator, form.MayCreateStudies, form.IsDisabled);
        Notify(await administration.SetRightsAsync(account, rights), T($"The account of {account.Name} is saved."));
        return RedirectToAction(nameof(Accounts));
    }

    [HttpPost("{accountId:guid}/unlock")]
    public async Task<IActionResult> Unlock(Guid accountId)
    {
        if (await db.Users.FindAsync(accountId) is not { } account)
        {
            return NotFound();
        }

        await administration.UnlockAsync(account);
        Notify(T($"{account.Name} can sign in again."));
        return RedirectToAction(nameof(Accounts));
    }

    private static AccountForm ToForm(Account account) =>
        new() { IsAdministrator = account.IsAdministrator, MayCreateStudies = account.MayCreateStudies, IsDisabled = account.IsDisabled };

    private async Task<AccountForm?> ReadRightsAsync(Guid accountId) =>
        await db.Users.FindAsync(accountId) is { } account ? ToForm(account) : null;

    private ViewResult Show(Account account, AccountForm form)
    {
        ViewData[nameof(Account)] = account;
        return View(form);
    }

    /// <summary>Unless the installation gives them this task, a study's invitations are none of an administrator's business.</summary>
    private IQueryable<Invitation> ToPassOn() => invitations.OpenToStudies().Where(_ => settings.KeepsLinksFromCoordinators);
}
