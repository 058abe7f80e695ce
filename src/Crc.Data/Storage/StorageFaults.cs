using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Crc.Data.Storage;

/// <summary>Tells when a database has run out of room.</summary>
internal static class StorageFaults
{
    // https://www.sqlite.org/rescode.html
    private const int SqliteFull = 13;
    private const int SqliteCannotGrowSharedMemory = 4874;

    private const int ProbeRows = 256;

    public static bool IsDatabaseFailure(this Exception failure) =>
        failure is DbException || failure.InnerException?.IsDatabaseFailure() == true;

    public static bool IsDiskFull(this Exception failure) =>
        failure is SqliteException { SqliteErrorCode: SqliteFull }
            or SqliteException { SqliteExtendedErrorCode: SqliteCannotGrowSharedMemory }
            or PostgresException { SqlState: PostgresErrorCodes.DiskFull }
        || failure.InnerException?.IsDiskFull() == true;

    /// <summary>Writes a quarter of a megabyte and removes it again, since a database cannot be asked how much room it has.</summary>
    public static async Task<bool> HasRoomAsync(this PortalDb db, CancellationToken cancellation)
    {
        // Rows of this size are not compressed.
        var filling = new string('x', 1000);
        try
        {
            await using var transaction = await db.Database.BeginTransactionAsync(cancellation);
            await db.Database.ExecuteSqlRawAsync("CREATE TABLE room_probe (filling text)", cancellation);
            await db.Database.ExecuteSqlAsync(
                $"""
                WITH RECURSIVE counter(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM counter WHERE n < {ProbeRows})
                INSERT INTO room_probe SELECT {filling} FROM counter
                """,
                cancellation);
            await db.Database.ExecuteSqlRawAsync("DROP TABLE room_probe", cancellation);
            await transaction.CommitAsync(cancellation);
            return true;
        }
        catch (DbException failure) when (failure.IsDiskFull())
        {
            return false;
        }
    }
}
