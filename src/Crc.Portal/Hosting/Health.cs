using Crc.Data.Storage;
using Crc.Portal.Configuration;
using Quartz;

namespace Crc.Portal.Hosting;

/// <summary>The probes that an orchestrator or a monitor calls. Programs read their answers, so those are not translated.</summary>
internal static class Health
{
    private static readonly TimeSpan DatabaseTimeout = TimeSpan.FromSeconds(3);

    /// <summary>Liveness and readiness are separate, because restarting the portal does not mend a database that is down.</summary>
    public static void MapHealthChecks(this IEndpointRouteBuilder routes)
    {
        // Ahead of authentication, which would need the database for any cookie that came along.
        routes.MapGet("/livez", () => Results.Text("Alive")).ShortCircuit();
        routes.MapGet("/healthz", ReadinessAsync).ShortCircuit();
    }

    private static async Task<IResult> ReadinessAsync(PortalDb db, ISchedulerFactory schedulers, PortalSettings settings)
    {
        if (!await AnswersAsync(db))
        {
            return NotReady("The database does not answer");
        }

        var runsJobs = settings.Role != NodeRole.Web;
        return runsJobs && (await schedulers.GetScheduler()).Status != SchedulerStatus.Running
            ? NotReady("The job scheduler is not running")
            : Results.Text("Ready");
    }

    private static async Task<bool> AnswersAsync(PortalDb db)
    {
        using var timeout = new CancellationTokenSource(DatabaseTimeout);
        try
        {
            return await db.Database.CanConnectAsync(timeout.Token);
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }

    private static IResult NotReady(string why) => Results.Text(why, statusCode: StatusCodes.Status503ServiceUnavailable);
}
