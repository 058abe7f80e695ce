using Crc.Data.Storage;
using Crc.Portal.Configuration;
using Crc.Tests.Support;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace Crc.Portal.Tests.Faults;

/// <summary>Holds up whoever adds to a table, so that a fault strikes in mid-transaction however fast or slow the machine is.</summary>
internal abstract class Stall : IDisposable
{
    public static Stall On(PortalSettings settings, string table) =>
        settings.Database is { } postgres ? new TableLock(postgres, table) : new EndlessTrigger(settings.DataFolder, table);

    /// <returns>The application name of the connection that is held up, where the database has such names.</returns>
    public async Task<string> ReachedAsync()
    {
        string? held = null;
        await Eventually.TrueAsync(async () => (held = await Task.Run(WhoIsHeld)) is not null);
        return held!;
    }

    public abstract void Dispose();

    protected abstract string? WhoIsHeld();

    private sealed class TableLock : Stall
    {
        private readonly NpgsqlDataSource database;
        private readonly NpgsqlConnection holder;
        private readonly string table;

        public TableLock(string connection, string table)
        {
            database = NpgsqlDataSource.Create($"{connection};Pooling=false");
            this.table = table;
            holder = database.OpenConnection();
            using var hold = new NpgsqlCommand($"BEGIN; LOCK TABLE \"{table}\" IN SHARE MODE", holder);
            hold.ExecuteNonQuery();
        }

        public override void Dispose()
        {
            holder.Dispose();
            database.Dispose();
        }

        protected override string? WhoIsHeld()
        {
            using var query = database.CreateCommand($"""
                SELECT application_name FROM pg_locks JOIN pg_stat_activity USING (pid)
                WHERE NOT granted AND relation = '"{table}"'::regclass AND query ~ '^(INSERT|COPY)'
                """);
            return (string?)query.ExecuteScalar();
        }
    }

    /// <summary>SQLite has no lock on one table, and no way to sleep.</summary>
    private sealed class EndlessTrigger : Stall
    {
        private readonly SqliteConnection connection;

        public EndlessTrigger(string dataFolder, string table)
        {
            connection = new SqliteConnection($"{SqliteDb.ConnectionTo(SqliteDb.FileIn(dataFolder))};Pooling=false");
            connection.Open();
            Execute($"""
                CREATE TRIGGER stall AFTER INSERT ON "{table}" BEGIN
                    SELECT count(*) FROM (WITH RECURSIVE endless(step) AS (SELECT 1 UNION ALL SELECT 1 FROM endless) SELECT * FROM endless);
                END
                """);
        }

        public override void Dispose()
        {
            Execute("DROP TRIGGER stall");
            connection.Dispose();
        }

        protected override string? WhoIsHeld()
        {
            try
            {
                Execute("BEGIN IMMEDIATE; ROLLBACK", seconds: 2);
                return null;
            }
            catch (SqliteException)
            {
                return "";
            }
        }

        private void Execute(string statement, int seconds = 180)
        {
            using var command = new SqliteCommand(statement, connection) { CommandTimeout = seconds };
            command.ExecuteNonQuery();
        }
    }
}
