using System.CommandLine;
using System.Data.Common;
using System.Net.Sockets;
using Crc.Analysis;
using Crc.Portal.Hosting;
using Npgsql;

namespace Crc.Portal.Commands;

/// <summary>Runs a portal until it is told to stop, and turns the ways in which it can fail to start into plain messages.</summary>
internal static class Serving
{
    public static Option<string> UrlsOption() =>
        new("--urls") { Description = "The address to listen on.", DefaultValueFactory = _ => "http://127.0.0.1:5080" };

    /// <param name="prepare">Runs when the database is ready, before the first request.</param>
    /// <param name="announce">Runs when the portal is listening.</param>
    public static async Task<int> RunAsync(
        PortalSettings settings, Terminal terminal, Func<WebApplication, Task>? prepare, Func<WebApplication, Task> announce,
        CancellationToken cancellation)
    {
        if (Check(settings) is { } refusal)
        {
            return terminal.Refuse(refusal);
        }

        try
        {
            await using var app = await PortalHost.CreateAsync(settings);
            await (prepare?.Invoke(app) ?? Task.CompletedTask);
            await app.StartAsync(cancellation);
            await announce(app);
            await app.WaitForShutdownAsync(cancellation);
            return Terminal.Success;
        }
        catch (DbException failure)
        {
            return terminal.Refuse(new Refusal($"The database cannot be used: {failure.Message.TrimEnd('.')}. Check --database and --data."));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or SocketException)
        {
            return terminal.Refuse(new Refusal($"The portal cannot start: {failure.Message.TrimEnd('.')}. Check --urls and --data."));
        }
    }

    private static Refusal? Check(PortalSettings settings)
    {
        if (settings.Urls.Split(';').FirstOrDefault(url => !IsListenable(url)) is { } wrong)
        {
            return new Refusal($"The portal cannot listen on '{wrong}'. Write it like http://127.0.0.1:5080, and leave HTTPS to a proxy.");
        }

        try
        {
            return settings.Database is null || new NpgsqlConnectionStringBuilder(settings.Database).Host is not null ? null : NotAConnection();
        }
        catch (Exception failure) when (failure is ArgumentException or FormatException or KeyNotFoundException)
        {
            return NotAConnection();
        }
    }

    private static bool IsListenable(string url) =>
        Uri.TryCreate(url.Replace("//*", "//0.0.0.0").Replace("//+", "//0.0.0.0"), UriKind.Absolute, out var address)
        && address is { Scheme: "http", PathAndQuery: "/" } and not { Host: "localhost", Port: 0 };

    private static Refusal NotAConnection() =>
        new("The database connection cannot be read. Write it like Host=localhost;Database=crc;Username=crc;Password=….");
}
