using Crc.Data.Analyses;
using Crc.Data.Audit;
using Crc.Data.Jobs;
using Crc.Data.Reports;
using Crc.Data.Storage;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Crc.Portal.Forms;
using Crc.Portal.Jobs;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Pdf;
using Crc.Portal.Reports.Word;
using Crc.Portal.Reports.Writing;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Reports;

/// <summary>Write, preview, publish.</summary>
[Route(StudyRoute + "/reports/draft")]
[Requires(Permission.Publish)]
internal sealed class DraftController(
    PortalDb db, StudyReports reports, SavedAnalyses analyses, ReportSources sources, Approvals approvals, JobQueue jobs, AuditTrail audit)
    : StudyController
{
    [HttpGet]
    [Edits(nameof(ReadSavedAsync), "report.drafted")]
    public async Task<IActionResult> Draft() => await ShowAsync(await ReadSavedAsync());

    [HttpPost]
    [Edits(nameof(ReadSavedAsync), "report.drafted")]
    public async Task<IActionResult> Draft(DraftForm form)
    {
        if (!ModelState.IsValid)
        {
            return await ShowAsync(form);
        }

        await reports.SaveDraftAsync(Study, form.ToText());
        return RedirectToStudy("reports/draft/preview");
    }

    /// <param name="changed">Shows how the report differs from the one that the visitor last tried to publish.</param>
    [HttpGet("preview")]
    public async Task<IActionResult> Preview(bool team, bool changed, [FromServices] OutputCheck check)
    {
        var lastEvent = await db.FindLastEventAsync();
        var refused = changed ? await approvals.FindRefusedAsync(Study) : null;
        var loaded = await sources.LoadAsync(Study);
        var risks = loaded.IsRefused ? [] : await check.FindRisksAsync(Study, loaded.Value.Analysis, loaded.Value.Source.Text);
        return View(new PreviewPage(ToEdition(team), loaded, lastEvent, risks)
        {
            Refused = refused is null ? null : new(refused.Snapshot, await approvals.ListCausesAsync(Study, refused)),
        });
    }

    [HttpGet("preview.pdf")]
    public Task<IActionResult> PreviewPdf(bool team) =>
        DownloadAsync(team, (report, paper) => File(PdfRenderer.Render(report, paper), "application/pdf", "report-draft.pdf"));

    [HttpGet("preview.docx")]
    public Task<IActionResult> PreviewWord(bool team) =>
        DownloadAsync(team, (report, paper) => File(WordRenderer.Render(report, paper), WordRenderer.MediaType, "report-draft.docx"));

    /// <param name="version">The one that the preview offered. A second click finds it taken, and publishes nothing more.</param>
    /// <param name="previewed">The preview's sealed <see cref="Approval"/>. A script may leave it out.</param>
    [HttpPost("publish")]
    public async Task<IActionResult> Publish(int version, string? previewed, [FromServices] PageSeal seal)
    {
        if (version != await reports.NextVersionAsync(Study))
        {
            if (await approvals.ExplainIfTakenByAnotherAsync(Study, version) is { } taken)
            {
                Notify(taken);
            }

            return RedirectToStudy("reports");
        }

        var approval = previewed is null ? await approvals.ApproveUnseenAsync(Study, version) : seal.Open<Approval>(previewed);
        if (approval?.Version != version)
        {
            Notify(new WordedRefusal(T("The form was not from this preview, so nothing was published. Check the report and try again.")));
            return RedirectToStudy("reports/draft/preview");
        }

        var retryPath = Access.PathTo("reports/draft/preview?changed=true");
        var request = new JobRequest(PublishJob.Kind, new JobTitle.Publishing(), approval, _ => Access.PathTo("reports"), retryPath);
        var job = await jobs.StartAsync(Study.Id, request);
        return RedirectToStudy($"jobs/{job.Id}");
    }

    private static Edition ToEdition(bool team) => team ? Edition.Team : Edition.Published;

    private async Task<IActionResult> DownloadAsync(bool team, Func<ReportDocument, PaperSize, FileResult> render)
    {
        var loaded = await sources.LoadAsync(Study);
        var report = NextReport.ComposeDraft(loaded, ToEdition(team));
        if (report.IsRefused)
        {
            return RedirectToStudy("reports/draft/preview");
        }

        await audit.RecordNowAsync(new ReportEvent.DraftDownloaded(), Study.Id);
        return render(report.Value, loaded.Value.Source.Text.Paper);
    }

    private async Task<DraftForm> ReadSavedAsync() => DraftForm.FromText(await reports.DraftAsync(Study));

    private async Task<IActionResult> ShowAsync(DraftForm form)
    {
        form.Analyses = await analyses.StatusAsync(Study);
        return View(nameof(Draft), form);
    }
}
