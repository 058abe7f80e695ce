using Crc.Analysis.Tables;
using Crc.Data.Audit;
using Crc.Data.Import;
using Crc.Data.Jobs;
using Crc.Data.Linkage;
using Crc.Data.Linkage.Checks;
using Crc.Data.Linkage.Review;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Crc.Portal.Access;
using Crc.Portal.Features.Erasure;
using Crc.Portal.Features.Shared;
using Crc.Portal.Jobs;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Linkage;

/// <summary>An analyst may read a linkage, which holds no identifier; only a coordinator may make one.</summary>
[Route(StudyRoute + "/linkage")]
[Requires(Permission.Analyse)]
[FollowsLatestRun]
internal sealed class LinkageController(
    PortalDb db, LinkageRuns runs, LinkageCautions cautions, StudyLists lists, StudyTeam team, ReviewDesk desk, JobQueue jobs,
    AuditTrail audit) : StudyController
{
    private const int RunsShown = 20;

    [HttpGet]
    public async Task<IActionResult> Index()
    {
        var status = await runs.StatusAsync(Study);
        var shut = SupersededFilter.ShutsOut(Access) ? await db.FindSupersededRunsAsync(Study.Id) : [];
        return View(new LinkagePage
        {
            Status = status,
            IsShut = status.Run is { } latest && shut.Contains(latest.Id),
            Cautions = status.Run is null ? [] : await cautions.ReadAsync(status.Run),
            Method = status.Run?.Summary.Method ?? default,
            Lists = (await lists.CurrentAsync(Study.Id)).Count,
            Awaited = [.. (await team.AwaitedAsync(Study.Id)).Select(agency => agency.Name)],
            Undecided = status.HasCurrentRecords ? (await desk.ProgressAsync(Study, status.Run!)).Undecided.Count() : null,
            Runs = await runs.NewestFirst(Study.Id).Where(run => !shut.Contains(run.Id)).Take(RunsShown).ToListAsync(),
            RunningJobId = await jobs.Unfinished(Study.Id)
                .Where(job => job.Kind == LinkageJob.Kind)
                .Select(job => (Guid?)job.Id)
                .FirstOrDefaultAsync(),
        });
    }

    [HttpPost]
    [Requires(Permission.Link)]
    public async Task<IActionResult> Start(LinkageOptions options)
    {
        if (!ModelState.IsValid)
        {
            Notify(new WordedRefusal(T("Choose one of the methods on offer.")));
            return RedirectToStudy("linkage");
        }

        return await LinkAsync(new LinkageOrder(options.Method));
    }

    /// <summary>Links again with one of the run's conversions turned off or on.</summary>
    /// <param name="number">The conversion's place among the run's, counted from 1.</param>
    [HttpPost("{runId:guid}/conversions/{number:int}")]
    [Requires(Permission.Link)]
    public async Task<IActionResult> Switch(Guid runId, int number, bool isOn)
    {
        if (await runs.FindAsync(Study.Id, runId) is not { } run
            || run.Summary.Conversions.ElementAtOrDefault(number - 1) is not { } conversion)
        {
            return NotFound();
        }

        var change = new ConversionSwitch(run.AgencyOf(conversion.List), conversion.Rewriting.GetField(), isOn);
        return await LinkAsync(new LinkageOrder(run.Summary.Method, change));
    }

    [HttpGet("{runId:guid}")]
    public async Task<IActionResult> Quality(Guid runId)
    {
        if (await runs.FindAsync(Study.Id, runId) is not { } run)
        {
            return NotFound();
        }

        var status = await runs.StatusAsync(Study);
        var isLatest = status.Run?.Id == runId;
        var checks = isLatest && (status.HasCurrentRecords || Study.IsClosed) ? await CheckResults.ReadAsync(db, Study) : null;
        var whyOutOfDate = isLatest ? status.WhyOutOfDate : new LinkageOutOfDate.LinkedAgain();
        var hasHistories = !await runs.IsSupersededAsync(Study.Id, runId);
        return View(new QualityPage(run, whyOutOfDate, checks, await cautions.ReadAsync(run), hasHistories));
    }

    [HttpGet("{runId:guid}/table.csv")]
    public Task<IActionResult> Table(Guid runId) =>
        DownloadAsync(runId, "capture-table", LinkageExports.Table, number => new LinkageEvent.TableDownloaded(number));

    [HttpGet("{runId:guid}/histories.csv")]
    public Task<IActionResult> Histories(Guid runId) =>
        DownloadAsync(runId, "capture-histories", LinkageExports.Histories, number => new LinkageEvent.HistoriesDownloaded(number));

    private async Task<IActionResult> LinkAsync(LinkageOrder order)
    {
        if (await lists.CurrentAsync(Study.Id) is [])
        {
            Notify(new LinkageRefusal.NoLists());
            return RedirectToStudy("linkage");
        }

        var page = Access.PathTo("linkage");
        var job = await jobs.StartAsync(Study.Id, new JobRequest(LinkageJob.Kind, new JobTitle.Linking(), order, _ => page, page));
        return RedirectToStudy($"jobs/{job.Id}");
    }

    private async Task<IActionResult> DownloadAsync(
        Guid runId, string fileName, Func<CaptureHistories, IEnumerable<IEnumerable<string?>>> rows, Func<int, LinkageEvent> eventForRun)
    {
        if (await runs.FindAsync(Study.Id, runId) is not { } run)
        {
            return NotFound();
        }

        if (await runs.IsSupersededAsync(Study.Id, runId))
        {
            return SupersededFilter.Refuse();
        }

        var file = SafeCsv.ForDownload(rows(await runs.HistoriesAsync(runId, HttpContext.RequestAborted)));
        await audit.RecordNowAsync(eventForRun(run.Number), Study.Id);
        return File(file, "text/csv; charset=utf-8", $"{fileName}-{run.Number}.csv");
    }
}
