using Crc.Data.Accounts;
using Crc.Data.Jobs;
using Crc.Data.Storage;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Crc.Portal.Jobs;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Jobs;

[Route(StudyRoute + "/jobs")]
[Requires(Permission.Analyse)]
internal sealed class JobsController(PortalDb db, JobQueue queue, Actor actor) : StudyController
{
    private const int MaxFinishedListed = 20;

    /// <summary>A coordinator follows all of the study's jobs; an analyst only their own.</summary>
    private IQueryable<Job> Visible
    {
        get
        {
            var seesAll = Access.Can(Permission.Publish);
            return db.Jobs.Where(job => job.StudyId == Study.Id && (seesAll || job.RequestedById == actor.Id));
        }
    }

    [HttpGet]
    public async Task<IActionResult> Jobs()
    {
        var jobs = Visible.Include(job => job.RequestedBy);
        var unfinished = await jobs.Unfinished().OrderBy(job => job.CreatedAt).ToListAsync();
        var finished = await jobs.Finished().OrderByDescending(job => job.CreatedAt).Take(MaxFinishedListed).ToListAsync();
        var places = await queue.FindPlacesAsync();
        return View(unfinished.Union(finished).Select(job => JobState.Create(job, places)).ToList());
    }

    [HttpGet("{jobId:guid}")]
    public async Task<IActionResult> Progress(Guid jobId) => await FindAsync(jobId) switch
    {
        null => NotFound(),
        { Status: JobStatus.Succeeded } job => LocalRedirect(job.ResultPath),
        var job => View(await DescribeAsync(job)),
    };

    /// <summary>For the script that moves the bar. Without scripts, the page reloads itself.</summary>
    [HttpGet("{jobId:guid}/status")]
    public async Task<IActionResult> Status(Guid jobId)
    {
        if (await FindAsync(jobId) is not { } job)
        {
            return NotFound();
        }

        var state = await DescribeAsync(job);
        return Json(new { job.IsFinished, job.Percent, state.Step, state.Place });
    }

    /// <param name="thenList">The button was in the list of jobs, and so leads back to it.</param>
    [HttpPost("{jobId:guid}/cancel")]
    public async Task<IActionResult> Cancel(Guid jobId, bool thenList)
    {
        if (await FindAsync(jobId) is not { } job)
        {
            return NotFound();
        }

        await queue.CancelAsync(job);
        return RedirectToStudy(thenList ? "jobs" : $"jobs/{jobId}");
    }

    private Task<Job?> FindAsync(Guid jobId) => Visible.SingleOrDefaultAsync(job => job.Id == jobId);

    private async Task<JobState> DescribeAsync(Job job) =>
        job.Status == JobStatus.Waiting ? JobState.Create(job, await queue.FindPlacesAsync()) : new JobState(job, Place: null);
}
