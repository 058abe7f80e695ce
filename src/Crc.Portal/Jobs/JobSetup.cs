using Crc.Data.Storage;
using Crc.Portal.Hosting;
using Quartz;

namespace Crc.Portal.Jobs;

internal static class JobSetup
{
    private const int JobsAtOnce = 4;

    public static IServiceCollection AddJobs(this IServiceCollection services, PortalSettings settings)
    {
        services.AddQuartz(quartz =>
        {
            quartz.ConfigureScheduler(scheduler => scheduler.ShutdownJobInterruption = ShutdownJobInterruption.Always);
            quartz.UseDefaultThreadPool(JobsAtOnce);
            quartz.UsePersistentStore(store => ConfigureStore(store, settings));
        });
        services.AddQuartzHostedService(hosting => hosting.WaitForJobsToComplete = true);
        return services.AddScoped<JobQueue>().AddHostedService<WaitingJobs>();
    }

    private static void ConfigureStore(IPersistentStoreBuilder store, PortalSettings settings)
    {
        if (settings.Database is { } postgres)
        {
            store.UsePostgres(postgres);
            store.UseClustering();
        }
        else
        {
            // A file of its own, because SQLite has one writer at a time and a large upload would stall the scheduler.
            store.UseSqlite(SqliteDb.ConnectionTo(Path.Combine(settings.DataFolder, "scheduler.db")));
        }

        store.ProvisionSchema();
        store.ConfigureStore(options => options.RecoverFiringsCancelledByShutdown = true);
    }

    private sealed class WaitingJobs(IServiceScopeFactory scopes) : BackgroundService
    {
        protected override async Task ExecuteAsync(CancellationToken stoppingToken)
        {
            await using var scope = scopes.CreateAsyncScope();
            await scope.ServiceProvider.GetRequiredService<JobQueue>().ScheduleWaitingAsync();
        }
    }
}
