using Crc.Data.Accounts;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Portal.Access;
using Crc.Portal.Features.Accounts;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Team;

[Route(StudyRoute + "/team")]
[Requires(Permission.ManageMembers)]
internal sealed class TeamController(PortalDb db, StudyTeam team, Invitations invitations, InvitationDelivery delivery) : StudyController
{
    [HttpGet]
    public async Task<IActionResult> Team() => View(new TeamPage(
        await team.AgenciesAsync(Study.Id),
        await db.Memberships.Include(row => row.Account).Where(row => row.StudyId == Study.Id)
            .OrderBy(row => row.Account.Name).ToListAsync(),
        await db.Invitations.Where(row => row.StudyId == Study.Id).OrderBy(row => row.Email).ToListAsync()));

    [HttpGet("invite")]
    public Task<IActionResult> Invite() => InvitePageAsync(new InviteMemberForm());

    [HttpPost("invite")]
    public async Task<IActionResult> Invite(InviteMemberForm form)
    {
        var agencies = await team.AgenciesAsync(Study.Id);
        if (InviteMemberForm.Roles(agencies).All(role => role.Value != form.Role))
        {
            Reject(new WordedRefusal(T("Choose a role.")), nameof(form.Role));
        }

        if (!ModelState.IsValid)
        {
            return await InvitePageAsync(form);
        }

        var agency = agencies.Find(agency => $"{agency.Id}" == form.Role);
        var role = agency is null ? Enum.Parse<StudyRole>(form.Role) : StudyRole.AgencyContact;
        var invitation = new Invitation
        {
            Email = form.Email,
            Language = InvitationLanguages.Resolve(form.InvitationLanguage),
            StudyId = Study.Id,
            Role = role,
            AgencyId = agency?.Id,
        };
        await delivery.InviteAsync(invitation, TempData);
        return RedirectToStudy("team");
    }

    [HttpPost("invitations/{invitationId:guid}/withdraw")]
    public async Task<IActionResult> Withdraw(Guid invitationId)
    {
        await invitations.RevokeAsync(Study.Id, invitationId);
        Notify(T("The invitation is withdrawn, and its link no longer works."));
        return RedirectToStudy("team");
    }

    [HttpPost("members/{accountId:guid}/remove")]
    public async Task<IActionResult> Remove(Guid accountId)
    {
        Notify(await team.RemoveMemberAsync(Study.Id, accountId), T("They are no longer in the study. What they submitted stays."));
        return RedirectToStudy("team");
    }

    [HttpPost("second-factor")]
    public async Task<IActionResult> RequireSecondFactor(bool isRequired)
    {
        var change = isRequired ? T("Members now need an authenticator app to open the study.") : T("A password is enough again.");
        Notify(await team.RequireSecondFactorAsync(Study, isRequired), change);
        return RedirectToStudy("team");
    }

    private async Task<IActionResult> InvitePageAsync(InviteMemberForm form)
    {
        ViewData["Roles"] = InviteMemberForm.Roles(await team.AgenciesAsync(Study.Id));
        return View(form);
    }
}
