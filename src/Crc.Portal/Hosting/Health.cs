using Crc.Data.Storage;
using Crc.Portal.Configuration;
using Quartz;

namespace Crc.Portal.Hosting;

internal static class Health
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    /// <summary>Alive is apart from ready, because restarting the portal does not mend a database that is down.</summary>
    public static void MapHealthChecks(this IEndpointRouteBuilder routes)
    {
        // Ahead of authentication, which would need the database for any cookie that came along.
        routes.MapGet("/livez", () => Results.Text("Alive")).ShortCircuit();
        routes.MapGet("/healthz", ReadinessAsync).ShortCircuit();
    }

    private static async Task<IResult> ReadinessAsync(PortalDb db, ISchedulerFactory schedulers, PortalSettings settings) =>
        !await AnswersAsync(db) ? NotReady("The database does not answer")
        : settings.Role != NodeRole.Web && (await schedulers.GetScheduler()).Status != SchedulerStatus.Running
            ? NotReady("The job scheduler is not running")
        : Results.Text("Ready");

    private static async Task<bool> AnswersAsync(PortalDb db)
    {
        using var timeout = new CancellationTokenSource(Patience);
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
