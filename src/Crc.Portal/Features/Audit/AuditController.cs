using Crc.Data.Audit;
using Crc.Data.Storage;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Audit;

[Route(StudyRoute)]
internal sealed class AuditController(PortalDb db, AuditReader reader, AuditTrail audit) : StudyController
{
    private TrailPages Pages => new(db, reader, audit, Study.Id);

    [HttpGet("audit")]
    [Requires(Permission.ReadAudit)]
    public async Task<IActionResult> Trail(TrailForm form) => View(await Pages.FillAsync(form));

    [HttpGet("audit/events.csv")]
    [Requires(Permission.ReadAudit)]
    public async Task<IActionResult> Export(TrailForm form) => ModelState.IsValid ? await Pages.ExportAsync(form) : BadRequest();

    [HttpGet("looks")]
    [Requires(Permission.ReadOwnAudit)]
    public async Task<IActionResult> Looks() => View(await reader.ForAgencyAsync(Study.Id, Access.AgencyId!.Value));
}
