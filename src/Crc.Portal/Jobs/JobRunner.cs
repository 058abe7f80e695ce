using System.Data.Common;
using System.Diagnostics;
using Crc.Analysis;
using Crc.Data.Accounts;
using Crc.Data.Jobs;
using Crc.Data.Storage;
using Crc.Portal.Configuration;
using Microsoft.EntityFrameworkCore;
using Quartz;

namespace Crc.Portal.Jobs;

/// <summary>What Quartz fires: claims a job, runs its work, keeps its progress up to date, and stores how it ended.</summary>
/// <remarks>Quartz stores this type's full name with its triggers, so it must keep its name and namespace.</remarks>
internal sealed partial class JobRunner(
    PortalDb db, IServiceScopeFactory scopes, PortalSettings settings, JobMetrics metrics, TimeProvider clock, ILogger<JobRunner> log)
    : IJob<Guid>
{
    /// <summary>Work that kills the process, by exhausting memory say, must not be recovered for ever.</summary>
    private const int MaxAttempts = 3;

    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(400);

    public async ValueTask Execute(IJobExecutionContext context, Guid input, CancellationToken cancellationToken = default)
    {
        using var language = settings.Language.Use();
        try
        {
            if (await ClaimAsync(input, context.Recovering) is { } attempt)
            {
                var started = Stopwatch.GetTimestamp();
                await FinishAsync(attempt, await RunAsync(attempt, cancellationToken), Stopwatch.GetElapsedTime(started));
            }
        }
        catch (Exception failure) when (failure.IsOutage())
        {
            LogOutage(input);
        }
    }

    /// <summary>Finds no row once the job is finished, cancelled, or taken over by a later attempt.</summary>
    private static IQueryable<Job> StillHeld(PortalDb db, Attempt attempt) =>
        db.Jobs.Where(job => job.Id == attempt.JobId && job.Status == JobStatus.Running && job.Attempts == attempt.Number);

    private async Task<Attempt?> ClaimAsync(Guid id, bool recovering)
    {
        var silentSince = clock.Now() - settings.JobTakeover;
        var free = db.Jobs.Unfinished()
            .Where(job => job.Id == id && (job.Status == JobStatus.Waiting || recovering || job.HeardFromAt < silentSince));
        if (await free.Select(job => new Attempt(job.Id, job.Kind, job.Attempts + 1)).SingleOrDefaultAsync() is not { } attempt)
        {
            return null;
        }

        var claimed = await free.Where(job => job.Attempts == attempt.Number - 1).ExecuteUpdateAsync(set => set
            .SetProperty(job => job.Status, JobStatus.Running)
            .SetProperty(job => job.Attempts, attempt.Number)
            .SetProperty(job => job.HeardFromAt, clock.Now()));
        return claimed > 0 ? attempt : null;
    }

    private async Task<Refusal?> RunAsync(Attempt attempt, CancellationToken shutdown)
    {
        var progress = new JobProgress();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
        var work = Task.Run(() => WorkAsync(attempt, progress, stop.Token), CancellationToken.None);
        while (await Task.WhenAny(work, Task.Delay(ProgressInterval, CancellationToken.None)) != work)
        {
            if (!await StoreProgressAsync(attempt, progress))
            {
                await stop.CancelAsync();
            }
        }

        try
        {
            return await work;
        }
        catch (Exception) when (shutdown.IsCancellationRequested)
        {
            // Quartz hands a job back for recovery only if it ends this way.
            throw new OperationCanceledException(shutdown);
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            return null;
        }
        catch (Exception failure) when (!failure.IsOutage())
        {
            LogFailure(failure, attempt.JobId);
            return new WordedRefusal(
                T($"The portal met a fault and stored nothing. Try again; if it recurs, tell your administrator (job {attempt.JobId})."));
        }
    }

    /// <returns>False if the work should stop.</returns>
    private async Task<bool> StoreProgressAsync(Attempt attempt, JobProgress progress)
    {
        try
        {
            return await StillHeld(db, attempt).ExecuteUpdateAsync(set => set
                .SetProperty(job => job.Percent, progress.Percent)
                .SetProperty(job => job.Step, progress.Step)
                .SetProperty(job => job.HeardFromAt, clock.Now())) > 0;
        }
        catch (Exception failure) when (failure is DbException || failure.IsOutage())
        {
            // The database may well be back by the time the work needs it.
            return true;
        }
    }

    private async Task<Refusal?> WorkAsync(Attempt attempt, JobProgress progress, CancellationToken cancellation)
    {
        if (attempt.Number > MaxAttempts)
        {
            return new WordedRefusal(Plural(
                MaxAttempts,
                $"This work was cut short {MaxAttempts} time. Ask your administrator to check memory and the database.",
                $"This work was cut short {MaxAttempts} times. Ask your administrator to check memory and the database."));
        }

        await using var scope = scopes.CreateAsyncScope();
        var workDb = scope.ServiceProvider.GetRequiredService<PortalDb>();
        var held = StillHeld(workDb, attempt).Include(row => row.Study).Include(row => row.RequestedBy);
        if (await held.SingleOrDefaultAsync(cancellation) is not { } job)
        {
            return null;
        }

        scope.ServiceProvider.GetRequiredService<Actor>().Account = job.RequestedBy;
        var work = scope.ServiceProvider.GetRequiredKeyedService<IJobWork>(job.Kind);
        if (await work.RunAsync(job, progress, cancellation) is { } refusal)
        {
            return refusal;
        }

        job.Status = JobStatus.Succeeded;
        if (!await workDb.TrySaveChangesAsync(cancellation))
        {
            return new WordedRefusal(T("The study changed while this ran, so nothing was stored. Try again."));
        }

        await (workDb.Database.CurrentTransaction?.CommitAsync(cancellation) ?? Task.CompletedTask);
        await work.AnnounceAsync(job);
        return null;
    }

    private async Task FinishAsync(Attempt attempt, Refusal? refusal, TimeSpan elapsed)
    {
        if (refusal is not null)
        {
            var failure = refusal.InWords();
            await StillHeld(db, attempt).ExecuteUpdateAsync(set => set
                .SetProperty(job => job.Status, JobStatus.Failed)
                .SetProperty(job => job.Failure, failure));
        }

        var status = await db.Jobs.Where(job => job.Id == attempt.JobId).Select(job => job.Status).SingleAsync();
        metrics.Record(attempt.Kind, status, elapsed);
        LogEnd(attempt.JobId, attempt.Kind, status, attempt.Number, (long)elapsed.TotalMilliseconds);
    }

    [LoggerMessage(LogLevel.Information, "Job {JobId} ({Kind}) is {JobStatus} after attempt {Attempt}, which took {Milliseconds} ms.")]
    private partial void LogEnd(Guid jobId, string kind, JobStatus jobStatus, int attempt, long milliseconds);

    [LoggerMessage(LogLevel.Warning, "Job {JobId} lost the database. Unless it had finished, it will be started again.")]
    private partial void LogOutage(Guid jobId);

    [LoggerMessage(LogLevel.Error, "Job {JobId} failed.")]
    private partial void LogFailure(Exception failure, Guid jobId);

    private sealed record Attempt(Guid JobId, string Kind, int Number);
}
