using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace Crc.Data.Storage;

/// <summary>The database as one file, which needs no set-up. It has its own type because it has its own migrations.</summary>
internal sealed class SqliteDb(DbContextOptions<SqliteDb> options) : PortalDb(options)
{
    // https://www.sqlite.org/rescode.html
    private const int DuplicatePrimaryKey = 1555;
    private const int DuplicateInUniqueIndex = 2067;

    public static string ConnectionTo(string path) => new SqliteConnectionStringBuilder { DataSource = path }.ToString();

    protected override bool IsDuplicate(Exception? failure) =>
        failure is SqliteException { SqliteExtendedErrorCode: DuplicatePrimaryKey or DuplicateInUniqueIndex };

    internal sealed class ForMigrations : IDesignTimeDbContextFactory<SqliteDb>
    {
        public SqliteDb CreateDbContext(string[] args) => new(new DbContextOptionsBuilder<SqliteDb>().UseSqlite().Options);
    }
}
