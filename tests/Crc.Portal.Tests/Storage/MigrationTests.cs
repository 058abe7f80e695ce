using System.Data.Common;
using Crc.Data.Backup;
using Crc.Data.Storage;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Storage;

public sealed class MigrationTests(Portals portals)
{
    [Fact]
    public void Both_databases_have_the_same_migrations_and_none_is_missing()
    {
        using PortalDb sqlite = new SqliteDb.ForMigrations().CreateDbContext([]);
        using PortalDb postgres = new PostgresDb.ForMigrations().CreateDbContext([]);

        Assert.False(sqlite.Database.HasPendingModelChanges() || postgres.Database.HasPendingModelChanges(), "Run migrations/add.");
        Assert.Equal(sqlite.Database.GetMigrations().Select(Schema.NameOf), postgres.Database.GetMigrations().Select(Schema.NameOf));
    }

    [Theory, BothDatabases]
    public async Task The_database_refuses_to_change_the_audit_trail(Database database)
    {
        var portal = await portals.OnAsync(database);
        await portal.AddStudyAsync();
        string[] statements =
        [
            """UPDATE "AuditEvents" SET "Detail" = ''""",
            """DELETE FROM "AuditEvents" """,
            database == Database.Sqlite ? "REPLACE INTO AuditEvents SELECT * FROM AuditEvents" : """TRUNCATE "AuditEvents" """,
        ];

        foreach (var statement in statements)
        {
            var change = portal.QueryAsync(db => db.Database.ExecuteSqlRawAsync(statement));
            Assert.Contains("append-only", (await Assert.ThrowsAnyAsync<DbException>(() => change)).Message);
        }
    }
}
