using Crc.Data.Storage;
using Crc.Portal.Configuration;
using Crc.Portal.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Crc.Benchmarks;

/// <summary>An empty installation that is cleared away afterwards. PostgreSQL needs CRC_TEST_POSTGRES to name a server.</summary>
internal sealed record ScratchInstallation(PortalSettings Settings, WebApplication Portal) : IAsyncDisposable
{
    private const string Sqlite = "SQLite";

    private static readonly string? Server = Environment.GetEnvironmentVariable("CRC_TEST_POSTGRES");

    public static IEnumerable<string> Databases => Server is null ? [Sqlite] : [Sqlite, "PostgreSQL"];

    public static async Task<ScratchInstallation> CreateAsync(string database)
    {
        var settings = new PortalSettings(Directory.CreateTempSubdirectory("crc-benchmark-").FullName, "http://127.0.0.1:0")
        {
            Database = database == Sqlite ? null : $"{new NpgsqlConnectionStringBuilder(Server) { Database = $"crc_{Guid.NewGuid():N}" }}",
        };
        return new(settings, await PortalHost.CreateAsync(settings));
    }

    public AsyncServiceScope OpenScope() => Portal.Services.CreateAsyncScope();

    public async ValueTask DisposeAsync()
    {
        await using (var scope = OpenScope())
        {
            await scope.ServiceProvider.GetRequiredService<PortalDb>().Database.EnsureDeletedAsync();
        }

        await Portal.DisposeAsync();
        Directory.Delete(Settings.DataFolder, recursive: true);
    }
}
