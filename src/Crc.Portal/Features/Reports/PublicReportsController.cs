using Crc.Data.Reports;
using Crc.Data.Storage;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Reports;

internal sealed record PublicPage(Report Report, bool IsSuperseded);

/// <summary>The published edition, for anyone who has a link that the coordinator opened.</summary>
[AllowAnonymous]
[Route("reports/{token}")]
internal sealed class PublicReportsController(PortalDb db, StudyReports reports) : PortalController
{
    [HttpGet]
    public async Task<IActionResult> Public(string token) => await FindAsync(token) is { } report
        ? View(new PublicPage(report, await reports.QueryVersions(report.StudyId).AnyAsync(later => later.Version > report.Version)))
        : NotFound();

    [HttpGet("report.pdf")]
    public async Task<IActionResult> Pdf(string token) =>
        await FindAsync(token) is { } report && await reports.DownloadAsync(report, Edition.Published) is { } pdf
            ? File(pdf, "application/pdf", $"report-v{report.Version}.pdf")
            : NotFound();

    private Task<Report?> FindAsync(string token) => db.Reports.SingleOrDefaultAsync(report => report.PublicToken == token);
}
