using System.Diagnostics;
using Crc.Data.Accounts;
using Crc.Data.Jobs;
using Crc.Data.Storage;
using Crc.Portal.Configuration;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Jobs;

/// <summary>Makes one attempt at a claimed job: runs its work, keeps its progress up to date, and stores how it ended.</summary>
internal sealed partial class JobRunner(
    PortalDb db, IServiceScopeFactory scopes, PortalSettings settings, JobMetrics metrics, TimeProvider clock, ILogger<JobRunner> log)
{
    /// <summary>Work that kills the process, by exhausting memory say, must not be recovered for ever.</summary>
    private const int MaxAttempts = 3;

    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(400);

    public async Task RunAsync(QueuedJob attempt, CancellationToken shutdown)
    {
        var started = Stopwatch.GetTimestamp();
        try
        {
            var failure = attempt.Attempts > MaxAttempts ? new JobFailure.CutShort(MaxAttempts) : await SuperviseAsync(attempt, shutdown);
            if (failure is not null)
            {
                await StillHeld(db, attempt).ExecuteUpdateAsync(
                    set => set.SetProperty(job => job.Status, JobStatus.Failed).SetProperty(job => job.Failure, failure),
                    CancellationToken.None);
            }
        }
        catch (Exception) when (shutdown.IsCancellationRequested)
        {
            // Handed back, so that another node need not wait for the job to fall silent.
            await StillHeld(db, attempt)
                .ExecuteUpdateAsync(set => set.SetProperty(job => job.Status, JobStatus.Waiting), CancellationToken.None);
        }

        await ReportEndAsync(attempt, Stopwatch.GetElapsedTime(started));
    }

    /// <summary>Finds no row once the job is finished, cancelled, or taken over by a later attempt.</summary>
    private static IQueryable<Job> StillHeld(PortalDb db, QueuedJob attempt) =>
        db.Jobs.Where(job => job.Id == attempt.Id && job.Status == JobStatus.Running && job.Attempts == attempt.Attempts);

    private async Task<JobFailure?> SuperviseAsync(QueuedJob attempt, CancellationToken shutdown)
    {
        var deadline = clock.Now() + settings.JobTimeLimit;
        var progress = new JobProgress();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
        var work = Task.Run(() => WorkAsync(attempt, progress, stop.Token), CancellationToken.None);
        while (await Task.WhenAny(work, Task.Delay(ProgressInterval, CancellationToken.None)) != work)
        {
            if (!await StoreProgressAsync(attempt, progress) || clock.Now() > deadline)
            {
                await stop.CancelAsync();
            }
        }

        try
        {
            return await work;
        }
        catch (Exception) when (stop.IsCancellationRequested && !shutdown.IsCancellationRequested)
        {
            return clock.Now() > deadline ? new JobFailure.TookTooLong((int)settings.JobTimeLimit.TotalMinutes) : null;
        }
        catch (Exception failure) when (failure.IsDiskFull())
        {
            LogFailure(failure, attempt.Id);
            return new JobFailure.DiskFull();
        }
        catch (Exception failure) when (!failure.IsOutage() && !shutdown.IsCancellationRequested)
        {
            LogFailure(failure, attempt.Id);
            return new JobFailure.Fault(attempt.Id);
        }
    }

    /// <returns>False if the work should stop.</returns>
    private async Task<bool> StoreProgressAsync(QueuedJob attempt, JobProgress progress)
    {
        try
        {
            return await StillHeld(db, attempt).ExecuteUpdateAsync(set => set
                .SetProperty(job => job.Percent, progress.Percent)
                .SetProperty(job => job.Step, progress.Step)
                .SetProperty(job => job.HeardFromAt, clock.Now())) > 0;
        }
        catch (Exception failure) when (failure.IsDatabaseFailure())
        {
            // The database may well be back by the time the work needs it.
            return true;
        }
    }

    private async Task<JobFailure?> WorkAsync(QueuedJob attempt, JobProgress progress, CancellationToken cancellation)
    {
        await using var scope = scopes.CreateAsyncScope();
        var workDb = scope.ServiceProvider.GetRequiredService<PortalDb>();
        var held = StillHeld(workDb, attempt).Include(row => row.Study).Include(row => row.RequestedBy);
        if (await held.SingleOrDefaultAsync(cancellation) is not { } job)
        {
            return null;
        }

        using var language = (settings.FindLanguage(job.Language) ?? settings.Language).Use();
        scope.ServiceProvider.GetRequiredService<Actor>().Account = job.RequestedBy;
        var work = scope.ServiceProvider.GetRequiredKeyedService<IJobWork>(job.Kind);
        if (await work.RunAsync(job, progress, cancellation) is { } refusal)
        {
            return JobFailure.FromRefusal(refusal);
        }

        job.Status = JobStatus.Succeeded;
        if (!await workDb.TrySaveChangesAsync(cancellation))
        {
            return new JobFailure.StudyChanged();
        }

        await (workDb.Database.CurrentTransaction?.CommitAsync(cancellation) ?? Task.CompletedTask);
        await work.AnnounceAsync(job);
        return null;
    }

    private async Task ReportEndAsync(QueuedJob attempt, TimeSpan elapsed)
    {
        // The row is gone if its study has been deleted.
        var stored = await db.Jobs.Where(job => job.Id == attempt.Id).Select(job => (JobStatus?)job.Status).SingleOrDefaultAsync();
        var status = stored ?? JobStatus.Cancelled;
        metrics.Record(attempt.Kind, status, elapsed);
        LogEnd(attempt.Id, attempt.Kind, status, attempt.Attempts, (long)elapsed.TotalMilliseconds);
    }

    [LoggerMessage(LogLevel.Information, "Job {JobId} ({Kind}) is {JobStatus} after attempt {Attempt}, which took {Milliseconds} ms.")]
    private partial void LogEnd(Guid jobId, string kind, JobStatus jobStatus, int attempt, long milliseconds);

    [LoggerMessage(LogLevel.Error, "Job {JobId} failed.")]
    private partial void LogFailure(Exception failure, Guid jobId);
}
