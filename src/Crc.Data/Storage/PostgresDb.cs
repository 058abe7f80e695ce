using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Npgsql;

namespace Crc.Data.Storage;

/// <summary>The database of a shared installation. It has its own type because it has its own migrations.</summary>
internal sealed class PostgresDb(DbContextOptions<PostgresDb> options) : PortalDb(options)
{
    protected override bool IsDuplicate(Exception? failure) => failure is PostgresException { SqlState: PostgresErrorCodes.UniqueViolation };

    internal sealed class ForMigrations : IDesignTimeDbContextFactory<PostgresDb>
    {
        public PostgresDb CreateDbContext(string[] args) => new(new DbContextOptionsBuilder<PostgresDb>().UseNpgsql().Options);
    }
}
