using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Jobs;
using Crc.Data.Storage;
using Crc.Portal.Configuration;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Jobs;

/// <param name="Kind">The key under which the <see cref="IJobWork"/> is registered. It is stored, so it never changes.</param>
/// <param name="ResultPath">From the job's id, the page to open when it has succeeded.</param>
internal sealed record JobRequest(string Kind, JobTitle Title, object Input, Func<Guid, string> ResultPath, string RetryPath);

/// <summary>Starts and cancels jobs. The <see cref="JobScheduler"/> of any node may run them.</summary>
internal sealed class JobQueue(
    PortalDb db, JobScheduler scheduler, PortalSettings settings, Actor actor, AuditTrail audit, TimeProvider clock)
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
            Language = Language.Current.Code,
            Input = input,
            ResultPath = request.ResultPath(id),
            RetryPath = request.RetryPath,
            CreatedAt = clock.Now(),
            HeardFromAt = clock.Now(),
        };
        db.Jobs.Add(job);
        await db.SaveChangesAsync();
        scheduler.Wake();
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

    /// <summary>Each waiting job's place in the queue of all studies, counting from 1.</summary>
    public async Task<Dictionary<Guid, int>> FindPlacesAsync()
    {
        var unfinished = await QueuedJob.Select(db.Jobs, clock.Now() - settings.JobTakeover).ToListAsync();
        return FairShare.Order(unfinished).Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index + 1);
    }
}
