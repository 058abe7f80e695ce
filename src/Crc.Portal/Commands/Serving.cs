using System.CommandLine;
using Crc.Portal.Configuration;
using Crc.Portal.Hosting;

namespace Crc.Portal.Commands;

/// <summary>Runs a portal until it is told to stop.</summary>
internal static class Serving
{
    public const string DefaultUrl = "http://127.0.0.1:5080";

    public static Option<string> UrlsOption() =>
        new("--urls") { Description = T("The address to listen on."), DefaultValueFactory = _ => DefaultUrl };

    /// <param name="prepare">Runs when the database is ready, before the first request.</param>
    /// <param name="announce">Runs when the portal is listening.</param>
    public static Task<int> RunAsync(
        PortalSettings settings,
        Terminal terminal,
        Func<WebApplication, Task>? prepare,
        Func<WebApplication, Task> announce,
        CancellationToken cancellation) =>
        InstallationTask.RunAsync(settings, terminal, cause => T($"The portal cannot start: {cause}."), async () =>
        {
            using var folder = InstallationTask.Occupy(settings);
            await using var app = await PortalHost.CreateAsync(settings);
            await (prepare?.Invoke(app) ?? Task.CompletedTask);
            if (NeedsWarmUp(settings))
            {
                await WarmUp.RunAsync(app, cancellation);
            }

            await app.StartAsync(cancellation);
            await announce(app);
            await app.WaitForShutdownAsync(cancellation);
            return null;
        });

    /// <summary>On SQLite the first pages come soon enough, and a portal for a few people had better start at once.</summary>
    private static bool NeedsWarmUp(PortalSettings settings) =>
        settings is { Database: not null, Role: not NodeRole.Worker } && InstallationOptions.Variable("CRC_WARM_UP") is not "false";
}
