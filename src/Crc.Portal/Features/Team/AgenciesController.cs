using Crc.Data.Accounts;
using Crc.Data.AgencyNames;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Portal.Access;
using Crc.Portal.Features.Accounts;
using Crc.Portal.Features.Shared;
using Crc.Portal.Forms;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Team;

[Route(StudyRoute + "/team/agencies")]
[Requires(Permission.ManageMembers)]
internal sealed class AgenciesController(PortalDb db, StudyTeam team, InvitationDelivery delivery) : StudyController
{
    [HttpGet("new")]
    public IActionResult AddAgency() => View(new NewAgencyForm());

    /// <param name="thenUpload">The coordinator has the agency's file at hand.</param>
    [HttpPost("new")]
    public async Task<IActionResult> AddAgency(NewAgencyForm form, bool thenUpload)
    {
        if (!ModelState.IsValid)
        {
            return View(form);
        }

        var agency = await team.AddAgencyAsync(Study, form.Name.Trim(), form.Code, form.Description);
        if (agency.IsRefused)
        {
            Reject(agency.Refusal);
            return View(form);
        }

        Notify(T($"{agency.Value.Name} is added."));
        if (form.Email is not null)
        {
            var contact = new Invitation
            {
                Email = form.Email,
                Language = InvitationLanguages.Resolve(form.InvitationLanguage),
                StudyId = Study.Id,
                Role = StudyRole.AgencyContact,
                AgencyId = agency.Value.Id,
            };
            await delivery.InviteAsync(contact, TempData);
        }

        return RedirectToStudy(thenUpload ? $"submissions/{agency.Value.Id}" : "team");
    }

    [HttpGet("{agencyId:guid}")]
    [Edits(nameof(ReadSavedAsync), "agency.changed", "agency.renamed")]
    public async Task<IActionResult> EditAgency(Guid agencyId) => await ReadSavedAsync(agencyId) is { } form ? View(form) : NotFound();

    [HttpPost("{agencyId:guid}")]
    [Edits(nameof(ReadSavedAsync), "agency.changed", "agency.renamed")]
    public async Task<IActionResult> EditAgency(Guid agencyId, AgencyForm form, [FromServices] AgencyRenaming renaming)
    {
        if (await FindAsync(agencyId) is not { } agency)
        {
            return NotFound();
        }

        if (!ModelState.IsValid)
        {
            return View(form);
        }

        var shortName = agency.Code;
        if (await renaming.ChangeAsync(agency, form.Name.Trim(), form.Code, form.Description) is { } refusal)
        {
            Reject(refusal, nameof(form.Code));
            return View(form);
        }

        Notify(Sentences(T("The agency is saved."), agency.Code == shortName ? null : T($"Its short name is now {agency.Code}.")));
        return RedirectToStudy("team");
    }

    [HttpPost("{agencyId:guid}/remove")]
    public async Task<IActionResult> RemoveAgency(Guid agencyId)
    {
        if (await FindAsync(agencyId) is not { } agency)
        {
            return NotFound();
        }

        Notify(await team.RemoveAgencyAsync(agency), T($"{agency.Name} is removed, with its contacts."));
        return RedirectToStudy("team");
    }

    private async Task<AgencyForm?> ReadSavedAsync(Guid agencyId) => await FindAsync(agencyId) is { } agency
        ? new AgencyForm { Name = agency.Name, Code = agency.Code, Description = agency.Description }
        : null;

    private Task<Agency?> FindAsync(Guid id) => db.Agencies.SingleOrDefaultAsync(agency => agency.Id == id && agency.StudyId == Study.Id);
}
