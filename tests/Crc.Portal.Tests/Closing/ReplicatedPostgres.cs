using System.Diagnostics;
using Crc.Tests.Support;
using Npgsql;

namespace Crc.Portal.Tests.Closing;

/// <summary>A server of its own, because a standby, a slot or a prepared transaction would hold up other tests' scrubbing.</summary>
internal sealed class ReplicatedPostgres : IAsyncDisposable
{
    private static readonly string Script = Path.Combine(Checkout.Root, "tests", "prerequisites.sh");

    // Not the user's temporary folder: on macOS that is too long a path for a socket.
    private readonly string folder = $"/tmp/crc-scrub.{Guid.NewGuid():N}";

    /// <summary>As a role that owns its database and has no other privilege.</summary>
    public string Portal => $"Host={folder}/postgres;Username=portal;Database=portal";

    public string Primary => $"Host={folder}/postgres;Username=crc;Database=portal;Pooling=false";

    public string OtherDatabase => $"{Primary};Database=postgres";

    public string Standby => $"{Primary};Port=5433";

    public static async Task<object?> RunAsync(string connectionString, params string[] statements)
    {
        await using var connection = new NpgsqlConnection(connectionString);
        await connection.OpenAsync();
        object? last = null;
        foreach (var statement in statements)
        {
            await using var command = new NpgsqlCommand(statement, connection);
            last = await command.ExecuteScalarAsync();
        }

        return last;
    }

    public async Task StartAsync()
    {
        Prerequisite.Require("CRC_TEST_POSTGRES", "PostgreSQL");
        Directory.CreateDirectory(folder);
        await RunScriptAsync("""start_postgres "$1" """);
        await RunAsync(
            OtherDatabase,
            "CREATE ROLE portal LOGIN",
            "CREATE DATABASE portal OWNER portal",
            "ALTER SYSTEM SET wal_level = logical",
            "ALTER SYSTEM SET max_prepared_transactions = 1",
            "ALTER SYSTEM SET hot_standby_feedback = on",
            "ALTER SYSTEM SET wal_receiver_status_interval = 1");
        await RunScriptAsync("""
            as_database_owner "$postgres_bin/pg_ctl" restart --pgdata "$postgres_home/data" --log "$postgres_home/log" --wait
            """);
    }

    public Task StartStandbyAsync() => RunScriptAsync("""
        as_database_owner "$postgres_bin/pg_basebackup" --host "$postgres_home" --username crc --pgdata "$postgres_home/standby" \
            --write-recovery-conf --checkpoint fast --no-sync --no-manifest &&
        as_database_owner "$postgres_bin/pg_ctl" start --pgdata "$postgres_home/standby" --log "$postgres_home/standby.log" --wait \
            --options "-p 5433 -c listen_addresses= -c unix_socket_directories=$postgres_home -c fsync=off -c max_connections=300"
        """);

    public Task StopStandbyAsync() => RunScriptAsync("""
        [ ! -f "$postgres_home/standby/postmaster.pid" ] ||
        as_database_owner "$postgres_bin/pg_ctl" stop --pgdata "$postgres_home/standby" --mode immediate
        """);

    public async ValueTask DisposeAsync()
    {
        if (Directory.Exists(folder))
        {
            await StopStandbyAsync();
            await RunScriptAsync("stop_postgres");
            Directory.Delete(folder, recursive: true);
        }
    }

    private async Task RunScriptAsync(string commands)
    {
        var script = $""". "$0" && choose_postgres "$1" && ({commands}) >/dev/null""";
        using var shell = Process.Start("bash", ["-c", script, Script, folder]);
        await shell.WaitForExitAsync();
        Assert.Equal(0, shell.ExitCode);
    }
}
