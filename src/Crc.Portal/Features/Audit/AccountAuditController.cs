using Crc.Data.Audit;
using Crc.Data.Storage;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Audit;

/// <summary>The events that belong to no study: sign-ins, and changes to accounts.</summary>
[Route("admin/audit")]
[Authorize(AccessSetup.Administrators)]
internal sealed class AccountAuditController(PortalDb db, AuditReader reader, AuditTrail audit) : PortalController
{
    private TrailPages Pages => new(db, reader, audit, studyId: null);

    [HttpGet]
    public async Task<IActionResult> Trail(TrailForm form) => View(await Pages.FillAsync(form));

    [HttpGet("events.csv")]
    public async Task<IActionResult> Export(TrailForm form) => ModelState.IsValid ? await Pages.ExportAsync(form) : BadRequest();
}
