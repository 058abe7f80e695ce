using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Jobs;
using Crc.Data.Storage;
using Crc.Portal.Configuration;
using Microsoft.EntityFrameworkCore;
using Quartz;

namespace Crc.Portal.Jobs;

/// <param name="Kind">The key under which the <see cref="IJobWork"/> is registered. It is stored, so it never changes.</param>
/// <param name="Title">The heading of the progress page, such as "Linking the lists".</param>
/// <param name="ResultPath">From the job's id, the page to open when it has succeeded.</param>
internal sealed record JobRequest(string Kind, string Title, object Input, Func<Guid, string> ResultPath, string RetryPath);

/// <summary>Starts and cancels jobs. The job's row is the truth; Quartz only sees to it that some process runs it.</summary>
internal sealed class JobQueue(
    PortalDb db, ISchedulerFactory schedulers, PortalSettings settings, Actor actor, AuditTrail audit, TimeProvider clock)
{
    /// <summary>Starts the work, unless the same is already under way, as after a double click.</summary>
    public async Task<Job> StartAsync(Guid studyId, JobRequest request)
    {
        var input = StoredJson.Write(request.Input);
        if (await Unfinished(studyId).FirstOrDefaultAsync(job => job.Kind == request.Kind && job.Input == input) is { } same)
        {
            return same;
        }

        var id = Guid.CreateVersion7();
        var job = new Job
        {
            Id = id,
            StudyId = studyId,
            RequestedById = actor.Id,
            Kind = request.Kind,
            Title = request.Title,
            Input = input,
            ResultPath = request.ResultPath(id),
            RetryPath = request.RetryPath,
            CreatedAt = clock.Now(),
            HeardFromAt = clock.Now(),
        };
        db.Jobs.Add(job);
        await db.SaveChangesAsync();
        await ScheduleAsync(job.Id);
        return job;
    }

    public IQueryable<Job> Unfinished(Guid studyId) => db.Jobs.Unfinished().Where(job => job.StudyId == studyId);

    public async Task CancelAsync(Job job)
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        if (await Unfinished(job.StudyId).Where(row => row.Id == job.Id).CancelAsync() > 0)
        {
            audit.Record(new JobEvent.Cancelled(job.Title), job.StudyId);
            await db.SaveChangesAsync();
            await transaction.CommitAsync();
        }
    }

    /// <summary>Restarts jobs that Quartz has lost: it was never told of them, or the database failed or was restored.</summary>
    public async Task RestartSilentAsync()
    {
        var silentSince = clock.Now() - settings.JobTakeover;
        foreach (var id in await db.Jobs.Unfinished().Where(job => job.HeardFromAt < silentSince).Select(job => job.Id).ToListAsync())
        {
            await ScheduleAsync(id);
        }
    }

    private async Task ScheduleAsync(Guid jobId)
    {
        var scheduler = await schedulers.GetScheduler();
        var once = new OneOffJobOptions { Name = jobId.ToString(), OnConflict = TriggerConflict.Replace, RequestRecovery = true };
        await scheduler.ScheduleJob<JobRunner, Guid>(jobId, TimeSpan.Zero, once);
    }
}
