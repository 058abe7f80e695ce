using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Crc.Data.Storage;

/// <summary>
/// Rewrites the tables that held study keys and capture histories. Autovacuum reclaims the rest, which is encrypted. It needs a role that
/// owns the tables, and no other privilege.
/// </summary>
/// <remarks>
/// VACUUM FULL copies a deleted row into the new file for as long as anything might still read it, and reports no error. Every erasure
/// ends by updating the one row of Installation, so that row's xmin is the transaction that must be in everybody's past.
/// </remarks>
internal sealed partial class PostgresScrub(PortalDb db, ILogger log)
{
    /// <summary>
    /// A standby's feedback arrives as a session without a database, or as a slot. A transaction that writes, or is prepared, counts in
    /// any database, because it is in the snapshot of the rewrite itself. Every role may read these columns.
    /// </summary>
    private const string RowHolders = """
        SELECT holder AS "Value" FROM "Installation" AS erasure, (
            SELECT 'session ' || pid, backend_xmin FROM pg_stat_activity
                WHERE pid <> pg_backend_pid() AND (datname = current_database() OR datid IS NULL)
            UNION ALL SELECT 'session ' || pid, backend_xid FROM pg_stat_activity
            UNION ALL SELECT 'replication slot ' || slot_name, xmin FROM pg_replication_slots
            UNION ALL SELECT 'prepared transaction ' || transaction, transaction FROM pg_prepared_xacts
        ) AS holders (holder, horizon)
        WHERE age(horizon) >= age(erasure.xmin)
        """;

    /// <summary>
    /// A logical slot keeps no row of these tables, but the server keeps its log for it. That is reported and not waited for, because each
    /// further rewrite would only add to the log that is kept.
    /// </summary>
    private const string LogHolders = """
        SELECT slot_name::text AS "Value" FROM "Installation" AS erasure, pg_replication_slots
        WHERE age(catalog_xmin) >= age(erasure.xmin)
        """;

    /// <summary>
    /// A rewrite leaves the horizon that it used in relfrozenxid. This proves the result, whatever held rows back: a standby that has just
    /// connected, or a setting such as vacuum_defer_cleanup_age.
    /// </summary>
    private const string UnscrubbedTables = """
        SELECT 'table ' || relname AS "Value" FROM "Installation" AS erasure, pg_class
        WHERE pg_class.oid IN ('"Studies"'::regclass, '"StoredPeople"'::regclass) AND age(relfrozenxid) >= age(erasure.xmin)
        """;

    /// <returns>False if something may be left. The log then says what stood in the way.</returns>
    public async Task<bool> TryAsync()
    {
        await db.Database.OpenConnectionAsync();
        var usualTimeout = db.Database.GetCommandTimeout();
        try
        {
            // Every page reads the studies, and would queue behind the wait for their lock. The pool resets the setting.
            await db.Database.ExecuteSqlRawAsync("SET lock_timeout = '1s'");
            db.Database.SetCommandTimeout(0);
            var obstacles = await ScrubAsync();
            if (obstacles is not [])
            {
                LogDelay(string.Join(", ", obstacles.Distinct()));
            }

            return obstacles is [];
        }
        catch (PostgresException failure) when (failure.SqlState == PostgresErrorCodes.LockNotAvailable)
        {
            LogDelay(failure.MessageText);
            return false;
        }
        finally
        {
            db.Database.SetCommandTimeout(usualTimeout);
            await db.Database.CloseConnectionAsync();
        }
    }

    /// <returns>What still holds erased rows.</returns>
    private async Task<List<string>> ScrubAsync()
    {
        List<string> holders = [];
        if (!await PortalDb.IsSoonTrueAsync(async () => (holders = await QueryAsync(RowHolders)) is []))
        {
            return holders;
        }

        await db.Database.ExecuteSqlRawAsync("""VACUUM FULL "Studies", "StoredPeople" """);
        foreach (var slot in await QueryAsync(LogHolders))
        {
            LogKeptLog(slot);
        }

        return await QueryAsync(UnscrubbedTables);
    }

    private Task<List<string>> QueryAsync(string query) => db.Database.SqlQueryRaw<string>(query).ToListAsync();

    [LoggerMessage(LogLevel.Warning, "Erased data are still in the database's files, held by: {Obstacles}. This will be tried again.")]
    private partial void LogDelay(string obstacles);

    [LoggerMessage(LogLevel.Warning, "Erased data stay in the write-ahead log until the replication slot {Slot} has passed them.")]
    private partial void LogKeptLog(string slot);
}
