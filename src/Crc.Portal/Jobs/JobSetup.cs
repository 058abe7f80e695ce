using Crc.Data.Storage;
using Crc.Portal.Configuration;
using Quartz;

namespace Crc.Portal.Jobs;

internal static class JobSetup
{
    private const int JobsAtOnce = 4;

    /// <summary>A job that another node stored is noticed only by looking.</summary>
    private static readonly TimeSpan ClusterPolling = TimeSpan.FromSeconds(1);

    public static IServiceCollection AddJobs(this IServiceCollection services, PortalSettings settings)
    {
        services.AddQuartz(quartz =>
        {
            quartz.ConfigureScheduler(scheduler =>
            {
                scheduler.ShutdownJobInterruption = ShutdownJobInterruption.Always;
                scheduler.IdleWaitTime = settings.Database is null ? scheduler.IdleWaitTime : ClusterPolling;
            });
            quartz.UseDefaultThreadPool(JobsAtOnce);
            quartz.UsePersistentStore(store => ConfigureStore(store, settings));
        });
        services.AddQuartzHostedService(hosting =>
        {
            hosting.AutoStart = settings.Role != NodeRole.Web;
            hosting.AwaitApplicationStarted = false;
            hosting.WaitForJobsToComplete = true;
        });
        return services.AddScoped<JobQueue>().AddSingleton<JobMetrics>();
    }

    private static void ConfigureStore(IPersistentStoreBuilder store, PortalSettings settings)
    {
        if (settings.Database is { } postgres)
        {
            // Quartz notices a dead node within half of the time after which housekeeping would step in.
            store.UsePostgres(postgres);
            store.UseClustering(cluster => cluster.CheckinInterval = cluster.CheckinMisfireThreshold = settings.JobTakeover / 4);
        }
        else
        {
            // A file of its own, because SQLite has one writer at a time and a large upload would stall the scheduler.
            store.UseSqlite(SqliteDb.ConnectionTo(Path.Combine(settings.DataFolder, "scheduler.db")));
        }

        store.ProvisionSchema();
        store.ConfigureStore(options =>
        {
            options.RecoverFiringsCancelledByShutdown = true;
            options.DbRetryInterval = settings.JobTakeover / 4;
        });
    }
}
