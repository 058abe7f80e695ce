using Crc.Analysis;
using Crc.Data.Accounts;
using Crc.Data.Jobs;
using Crc.Data.Storage;
using Microsoft.EntityFrameworkCore;
using Quartz;

namespace Crc.Portal.Jobs;

/// <summary>What Quartz fires: claims a job, runs its work, keeps its progress up to date, and stores how it ended.</summary>
/// <remarks>Quartz stores this type's full name with its triggers, so it must keep its name and namespace.</remarks>
internal sealed partial class JobRunner(PortalDb db, IServiceScopeFactory scopes, ILogger<JobRunner> log) : IJob<Guid>
{
    /// <summary>Work that kills the process, by exhausting memory say, must not be recovered for ever.</summary>
    private const int MostAttempts = 3;

    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(400);

    public async ValueTask Execute(IJobExecutionContext context, Guid input, CancellationToken cancellationToken = default)
    {
        if (await ClaimAsync(input, context.Recovering) && await RunAsync(input, cancellationToken) is { } refusal)
        {
            await Running(input).ExecuteUpdateAsync(
                set => set.SetProperty(job => job.Status, JobStatus.Failed).SetProperty(job => job.Failure, refusal.Message),
                CancellationToken.None);
        }
    }

    private IQueryable<Job> Running(Guid id) => db.Jobs.Where(job => job.Id == id && job.Status == JobStatus.Running);

    private async Task<bool> ClaimAsync(Guid id, bool recovering) =>
        await db.Jobs
            .Where(job => job.Id == id && (job.Status == JobStatus.Waiting || (recovering && job.Status == JobStatus.Running)))
            .ExecuteUpdateAsync(set => set
                .SetProperty(job => job.Status, JobStatus.Running)
                .SetProperty(job => job.Attempts, job => job.Attempts + 1)) > 0;

    private async Task<Refusal?> RunAsync(Guid id, CancellationToken shutdown)
    {
        var progress = new JobProgress();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
        var work = Task.Run(() => WorkAsync(id, progress, stop.Token), CancellationToken.None);
        try
        {
            while (await Task.WhenAny(work, Task.Delay(ProgressInterval, CancellationToken.None)) != work)
            {
                if (!await StoreProgressAsync(id, progress))
                {
                    await stop.CancelAsync();
                }
            }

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
        catch (Exception failure)
        {
            await stop.CancelAsync();
            LogFailure(failure, id);
            return new Refusal($"The portal met a fault and stored nothing. Try again; if it recurs, tell your administrator (job {id}).");
        }
    }

    /// <returns>False if the job is no longer running, because someone cancelled it.</returns>
    private async Task<bool> StoreProgressAsync(Guid id, JobProgress progress) =>
        await Running(id).ExecuteUpdateAsync(set => set
            .SetProperty(job => job.Percent, progress.Percent)
            .SetProperty(job => job.Step, progress.Step)) > 0;

    private async Task<Refusal?> WorkAsync(Guid id, JobProgress progress, CancellationToken cancellation)
    {
        await using var scope = scopes.CreateAsyncScope();
        var workDb = scope.ServiceProvider.GetRequiredService<PortalDb>();
        var job = await workDb.Jobs.Include(row => row.Study).Include(row => row.RequestedBy).SingleAsync(row => row.Id == id, cancellation);
        if (job.Status != JobStatus.Running)
        {
            return null;
        }

        if (job.Attempts > MostAttempts)
        {
            return new Refusal($"The portal stopped {MostAttempts} times during this work. Ask your administrator to check its memory.");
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
            return new Refusal("The study changed while this ran, so nothing was stored. Try again.");
        }

        await (workDb.Database.CurrentTransaction?.CommitAsync(cancellation) ?? Task.CompletedTask);
        await work.AnnounceAsync(job);
        return null;
    }

    [LoggerMessage(LogLevel.Error, "Job {JobId} failed.")]
    private partial void LogFailure(Exception failure, Guid jobId);
}
