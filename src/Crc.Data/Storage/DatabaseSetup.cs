using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Data.Storage;

internal static class DatabaseSetup
{
    /// <summary>PostgreSQL when a connection is given; otherwise SQLite in the data folder.</summary>
    public static IServiceCollection AddPortalDb(this IServiceCollection services, string dataFolder, string? postgres) =>
        postgres is null
            ? services.AddDbContext<PortalDb, SqliteDb>(db => db.UseSqlite(SqliteDb.ConnectionTo(Path.Combine(dataFolder, "portal.db"))))
            : services.AddDbContext<PortalDb, PostgresDb>(db => db.UseNpgsql(postgres));

    public static Task UpgradeAsync(this PortalDb db, CancellationToken cancellation = default) =>
        db.Database.EnsureCreatedAsync(cancellation);
}
