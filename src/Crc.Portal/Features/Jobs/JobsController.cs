using Crc.Data.Accounts;
using Crc.Data.Jobs;
using Crc.Data.Storage;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Crc.Portal.Jobs;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Jobs;

[Route(StudyRoute + "/jobs/{jobId:guid}")]
[Requires(Permission.Analyse)]
internal sealed class JobsController(PortalDb db, JobQueue queue, Actor actor) : StudyController
{
    [HttpGet]
    public async Task<IActionResult> Progress(Guid jobId) => await FindAsync(jobId) switch
    {
        null => NotFound(),
        { Status: JobStatus.Succeeded } job => LocalRedirect(job.ResultPath),
        var job => View(job),
    };

    /// <summary>For the script that moves the bar. Without scripts, the page reloads itself.</summary>
    [HttpGet("status")]
    public async Task<IActionResult> Status(Guid jobId) =>
        await FindAsync(jobId) is { } job ? Json(new { job.IsFinished, job.Percent, job.Step }) : NotFound();

    [HttpPost("cancel")]
    public async Task<IActionResult> Cancel(Guid jobId)
    {
        if (await FindAsync(jobId) is not { } job)
        {
            return NotFound();
        }

        await queue.CancelAsync(job);
        return RedirectToStudy($"jobs/{jobId}");
    }

    /// <summary>A coordinator follows all of the study's jobs; an analyst only their own.</summary>
    private Task<Job?> FindAsync(Guid jobId)
    {
        var seesAll = Access.Can(Permission.Publish);
        return db.Jobs.Where(job => job.Id == jobId && job.StudyId == Study.Id)
            .SingleOrDefaultAsync(job => seesAll || job.RequestedById == actor.Id);
    }
}
