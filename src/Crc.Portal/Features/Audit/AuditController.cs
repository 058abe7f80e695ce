using Crc.Data.Storage;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Audit;

internal sealed record AuditLine(long Id, DateTime At, string? Who, string Detail);

[Route(StudyRoute + "/audit")]
[Requires(Permission.ReadAudit)]
internal sealed class AuditController(PortalDb db) : StudyController
{
    public const int PageSize = 100;

    [HttpGet]
    public async Task<IActionResult> Trail(long before = long.MaxValue) => View(await db.AuditEvents
        .Where(row => row.StudyId == Study.Id && row.Id < before)
        .OrderByDescending(row => row.Id)
        .Take(PageSize)
        .Select(row => new AuditLine(row.Id, row.At, row.Account!.Name, row.Detail))
        .ToListAsync());
}
