using Crc.Analysis;
using Crc.Data.Analyses;
using Crc.Data.Audit;
using Crc.Data.Reports;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Crc.Portal.Reports.Results;
using Crc.Portal.Reports.Writing;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Reports;

/// <param name="Versions">The newest first.</param>
/// <param name="Briefs">The agencies whose brief of the newest version this member may have.</param>
/// <param name="Obstacle">Why no report could be made now.</param>
internal sealed record ReportsPage(
    IReadOnlyList<Report> Versions, IReadOnlyList<Agency> Briefs, IReadOnlyList<PublishedResult> Series, Refusal? Obstacle)
{
    public Report? Current => Versions is [{ WithdrawnBecause: null } newest, ..] ? newest : null;
}

[Route(StudyRoute + "/reports")]
[Requires(Permission.ReadReports)]
internal sealed class ReportsController(PortalDb db, StudyReports reports, StudySeries series, SavedAnalyses analyses, AuditTrail audit)
    : StudyController
{
    [HttpGet]
    public async Task<IActionResult> Reports()
    {
        var versions = await reports.QueryVersions(Study.Id).ToListAsync();
        var newest = versions.FirstOrDefault()?.Id;
        var briefed = await db.Agencies
            .Where(agency => db.ReportFiles.Any(file => file.ReportId == newest && file.AgencyId == agency.Id))
            .OrderBy(agency => agency.Position)
            .ToListAsync();
        var obstacle = Access.Can(Permission.Publish) ? ReportSources.Obstacle(await analyses.StatusAsync(Study)) : null;
        var briefs = briefed.FindAll(agency => Access.Can(Permission.ReadBriefs, agency.Id));
        return View(new ReportsPage(versions, briefs, await series.ResultsAsync(Study), obstacle));
    }

    [HttpGet("{reportId:guid}/report.pdf")]
    public Task<IActionResult> Published(Guid reportId) => PdfAsync(reportId, Edition.Published, "report");

    [HttpGet("{reportId:guid}/team.pdf")]
    [Requires(Permission.Analyse)]
    public Task<IActionResult> Team(Guid reportId) => PdfAsync(reportId, Edition.Team, "team-report");

    [HttpGet("{reportId:guid}/briefs/{agencyId:guid}.pdf")]
    [Requires(Permission.ReadBriefs)]
    public async Task<IActionResult> Brief(Guid reportId, Guid agencyId) =>
        Access.Can(Permission.ReadBriefs, agencyId) ? await PdfAsync(reportId, Edition.Brief, "brief", agencyId) : NotFound();

    [HttpGet("exports/{analysisId:guid}.zip")]
    [Requires(Permission.Analyse)]
    public async Task<IActionResult> Export(Guid analysisId)
    {
        if (await analyses.FindAsync(Study, analysisId) is not { } analysis)
        {
            return NotFound();
        }

        var archive = ResultPresenter.For(await analyses.FindingsInFullAsync(analysis)).Export();
        await audit.RecordNowAsync(new AnalysisEvent.Exported(analysis.Name), Study.Id);
        return File(archive, "application/zip", "analysis.zip");
    }

    /// <summary>A withdrawn version stays open to the study team alone, as the record of what was said.</summary>
    private async Task<IActionResult> PdfAsync(Guid reportId, Edition edition, string name, Guid? agencyId = null) =>
        await reports.FindAsync(Study, reportId) is { } report
        && (report.WithdrawnBecause is null || Access.Can(Permission.Analyse))
        && await reports.DownloadAsync(report, edition, agencyId) is { } pdf
            ? File(pdf, "application/pdf", $"{name}-v{report.Version}.pdf")
            : NotFound();
}
