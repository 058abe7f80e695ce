using System.Collections.Concurrent;
using System.Threading.Channels;
using Crc.Data.Jobs;
using Crc.Data.Storage;
using Crc.Portal.Configuration;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Jobs;

/// <summary>Gives this node's workers to waiting jobs, and to those whose worker has died. The table of jobs is the only queue.</summary>
internal sealed partial class JobScheduler(
    IServiceScopeFactory scopes, PortalSettings settings, TimeProvider clock, ILogger<JobScheduler> log) : BackgroundService
{
    /// <summary>A job that another node stored is noticed only by looking.</summary>
    private static readonly TimeSpan ClusterPolling = TimeSpan.FromSeconds(1);

    private readonly Channel<bool> calls = Channel.CreateBounded<bool>(1);
    private readonly ConcurrentDictionary<QueuedJob, Task> held = new();
    private readonly DateTime startedAt = clock.Now();
    private bool isFailing;

    /// <summary>Has the queue looked at without delay.</summary>
    public void Wake() => calls.Writer.TryWrite(true);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var interval = settings.Database is null ? settings.JobTakeover / 2 : ClusterPolling;
        await using var timer = new Timer(_ => Wake(), null, TimeSpan.Zero, interval);
        try
        {
            await foreach (var _ in calls.Reader.ReadAllAsync(stoppingToken))
            {
                await TryStartJobsAsync(stoppingToken);
            }
        }
        catch (OperationCanceledException) when (stoppingToken.IsCancellationRequested)
        {
            await Task.WhenAll(held.Values);
        }
    }

    /// <summary>No other process has a SQLite database, so a job that was running before this one started has lost its worker.</summary>
    private DateTime FindSilentSince()
    {
        var silentSince = clock.Now() - settings.JobTakeover;
        return settings.Database is null && startedAt > silentSince ? startedAt : silentSince;
    }

    private async Task TryStartJobsAsync(CancellationToken stopping)
    {
        try
        {
            await using var scope = scopes.CreateAsyncScope();
            var db = scope.ServiceProvider.GetRequiredService<PortalDb>();
            while (!stopping.IsCancellationRequested && await FindNextAsync(db) is { } next)
            {
                if (await TryClaimAsync(db, next) is { } claimed)
                {
                    held[claimed] = Task.Run(() => RunAsync(claimed, stopping), CancellationToken.None);
                    _ = held[claimed].ContinueWith(_ => Release(claimed), TaskScheduler.Default);
                }
            }

            isFailing = false;
        }
        catch (Exception failure)
        {
            // An exception that escaped would stop the whole portal. An outage is logged once, and not at every look.
            if (!isFailing)
            {
                LogQueueFailure(failure);
            }

            isFailing = true;
        }
    }

    private async Task<QueuedJob?> FindNextAsync(PortalDb db)
    {
        var running = held.Keys.ToList();
        var unfinished = await QueuedJob.Select(db.Jobs, FindSilentSince()).ToListAsync();
        return FairShare.Order(unfinished)
            .FirstOrDefault(job => !running.Exists(own => own.Id == job.Id) && FairShare.MayStart(job, running));
    }

    /// <summary>Of several nodes that want the job, only one succeeds in counting the attempt.</summary>
    private async Task<QueuedJob?> TryClaimAsync(PortalDb db, QueuedJob job)
    {
        var silentSince = FindSilentSince();
        var claimed = await db.Jobs.Unfinished()
            .Where(row => row.Id == job.Id && row.Attempts == job.Attempts)
            .Where(row => row.Status == JobStatus.Waiting || row.HeardFromAt < silentSince)
            .ExecuteUpdateAsync(set => set
                .SetProperty(row => row.Status, JobStatus.Running)
                .SetProperty(row => row.Attempts, job.Attempts + 1)
                .SetProperty(row => row.HeardFromAt, clock.Now()));
        return claimed > 0 ? job with { Attempts = job.Attempts + 1, IsRunning = true } : null;
    }

    private async Task RunAsync(QueuedJob attempt, CancellationToken stopping)
    {
        try
        {
            await using var scope = scopes.CreateAsyncScope();
            await scope.ServiceProvider.GetRequiredService<JobRunner>().RunAsync(attempt, stopping);
        }
        catch (Exception failure)
        {
            LogLoss(failure, attempt.Id);
        }
    }

    private void Release(QueuedJob attempt)
    {
        held.TryRemove(attempt, out _);
        Wake();
    }

    [LoggerMessage(LogLevel.Warning, "No job can be started for now, because the database failed.")]
    private partial void LogQueueFailure(Exception failure);

    [LoggerMessage(LogLevel.Warning, "Job {JobId} lost the database. Unless it had finished, it will be started again.")]
    private partial void LogLoss(Exception failure, Guid jobId);
}
