using Crc.Data.Storage;
using Crc.Portal.Configuration;
using Crc.Portal.Features.Errors;
using Crc.Portal.Jobs;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Crc.Portal.Hosting;

/// <summary>The probes that an orchestrator or a monitor calls. Programs read their answers, so those are not translated.</summary>
internal static class Health
{
    private const string Disk = "disk";
    private const string Database = "database";

    private static readonly TimeSpan DatabaseTimeout = TimeSpan.FromSeconds(3);

    public static IServiceCollection AddHealth(this IServiceCollection services, PortalSettings settings)
    {
        var checks = services.AddSingleton<DiskWatch>().AddHealthChecks()
            .AddCheck<DiskCheck>(Disk, timeout: DatabaseTimeout, failureStatus: null, tags: null)
            .AddCheck<DatabaseCheck>(Database, timeout: DatabaseTimeout, failureStatus: null, tags: null);
        if (settings.Role != NodeRole.Web)
        {
            checks.AddCheck<JobsCheck>("jobs");
        }

        return services;
    }

    /// <summary>Liveness and readiness are separate, because restarting the portal does not mend a database that is down.</summary>
    public static void MapHealthChecks(this IEndpointRouteBuilder routes)
    {
        // Ahead of authentication, which would need the database for any cookie that came along.
        routes.MapHealthChecks("/livez", new() { Predicate = _ => false, ResponseWriter = (context, _) => AnswerAsync(context, "Alive") })
            .ShortCircuit();
        routes.MapHealthChecks("/healthz", new() { ResponseWriter = (context, report) => AnswerAsync(context, Summarise(report)) })
            .ShortCircuit();
    }

    private static Task AnswerAsync(HttpContext context, string answer) => Results.Text(answer).ExecuteAsync(context);

    /// <summary>Names the likeliest root cause. Anyone may ask, so the message of an exception is not passed on.</summary>
    private static string Summarise(HealthReport report) => report.Entries
        .Where(check => check.Value.Status == HealthStatus.Unhealthy)
        .OrderByDescending(check => check.Key == Disk)
        .ThenByDescending(check => check.Key == Database)
        .Select(check => check.Value is { Exception: null, Description: { } why } ? why : $"The check '{check.Key}' failed")
        .FirstOrDefault("Ready");

    private static HealthCheckResult Judge(bool isHealthy, string otherwise) =>
        isHealthy ? HealthCheckResult.Healthy() : HealthCheckResult.Unhealthy(otherwise);

    private sealed class DiskCheck(DiskWatch disk, PortalDb db) : IHealthCheck
    {
        public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default) =>
            Judge(!await disk.IsFullAsync(db, cancellationToken), "The disk is full");
    }

    private sealed class DatabaseCheck(PortalDb db) : IHealthCheck
    {
        public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default) =>
            Judge(await AnswersAsync(cancellationToken), "The database does not answer");

        private async Task<bool> AnswersAsync(CancellationToken timeout)
        {
            try
            {
                return await db.Database.CanConnectAsync(timeout);
            }
            catch (OperationCanceledException)
            {
                return false;
            }
        }
    }

    private sealed class JobsCheck(JobScheduler scheduler) : IHealthCheck
    {
        public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default) =>
            Task.FromResult(Judge(scheduler.ExecuteTask is { IsCompleted: false }, "The job scheduler is not running"));
    }
}
