using System.Data.Common;
using Crc.Analysis;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Data.Storage;

internal static class DatabaseSetup
{
    /// <summary>PostgreSQL when a connection is given; otherwise SQLite in the data folder.</summary>
    public static IServiceCollection AddPortalDb(this IServiceCollection services, string dataFolder, string? postgres) =>
        postgres is null
            ? services.AddDbContext<PortalDb, SqliteDb>(db => SqliteDb.Configure(db, dataFolder))
            : services.AddDbContext<PortalDb, PostgresDb>(db => PostgresDb.Configure(db, postgres));

    /// <summary>Applies the migrations that the database lacks. The caller holds <see cref="PortalDb.LockForUpgradeAsync"/>.</summary>
    public static async Task<Refusal?> UpgradeAsync(this PortalDb db)
    {
        var known = db.Database.GetMigrations().ToList();
        var applied = (await db.Database.GetAppliedMigrationsAsync()).ToList();
        if (applied.Except(known).Any())
        {
            return new DatabaseRefusal.UnknownMigration();
        }

        // Even with nothing to apply, migrating would spend a second on comparing models.
        if (applied.Count < known.Count)
        {
            await db.Database.MigrateAsync();
        }

        return null;
    }

    /// <summary>Whether the cause is that the database is down or restarting, so that the same may well work a little later.</summary>
    public static bool IsOutage(this Exception failure) =>
        failure is DbException { IsTransient: true } || failure.InnerException?.IsOutage() == true;
}
