using Crc.Data.Closing;
using Crc.Data.Studies;
using Crc.Portal.Tests.Hosting;
using Crc.Portal.Tests.Storage;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using Npgsql;
using static Crc.Portal.Tests.Closing.ReplicatedPostgres;

namespace Crc.Portal.Tests.Closing;

public sealed class PostgresScrubTests : IAsyncDisposable
{
    private readonly ReplicatedPostgres server = new();
    private readonly RecordedLog log = new();

    [Fact]
    public async Task A_scrub_by_a_plain_role_is_not_done_while_anything_keeps_the_key_in_its_table()
    {
        await server.StartAsync();
        await using var portal = await TestPortal.StartAsync(
            Database.Sqlite, builder => builder.Logging.AddProvider(log), settings => settings with { Database = server.Portal });

        await CloseUnderLogicalSlotAsync(portal);
        await CloseUnderPreparedTransactionAsync(portal);
        await server.StartStandbyAsync();
        await CloseUnderStandbyAsync(portal);
        await CloseUnderSlotOfStoppedStandbyAsync(portal);
    }

    public async ValueTask DisposeAsync()
    {
        log.Dispose();
        await server.DisposeAsync();
    }

    /// <summary>Such a slot keeps the log and not the row, so the scrub goes ahead.</summary>
    private async Task CloseUnderLogicalSlotAsync(TestPortal portal)
    {
        var study = (await portal.AddStudyAsync()).Study;
        await RunAsync(server.Primary, "SELECT 1 FROM pg_create_logical_replication_slot('feed', 'pgoutput')");

        await portal.RunAsync(null, (StudyClosing closing) => closing.CloseAsync(study));

        await AssertScrubbedAsync(portal, study);
        Assert.Contains(log.Lines, line => line.Contains("write-ahead log until the replication slot feed"));
        await RunAsync(server.Primary, "SELECT 1 FROM pg_drop_replication_slot('feed')");
    }

    private async Task CloseUnderPreparedTransactionAsync(TestPortal portal)
    {
        var study = (await portal.AddStudyAsync()).Study;
        await RunAsync(server.OtherDatabase, "BEGIN", "CREATE TABLE pending ()", "PREPARE TRANSACTION 'pending'");

        await CloseWhileHeldAsync(portal, study, "prepared transaction");

        await RunAsync(server.OtherDatabase, "ROLLBACK PREPARED 'pending'");
        await AssertScrubbedAsync(portal, study);
    }

    private async Task CloseUnderStandbyAsync(TestPortal portal)
    {
        var study = (await portal.AddStudyAsync()).Study;
        await using var reader = new NpgsqlConnection(server.Standby);
        await reader.OpenAsync();
        await using var longQuery = new NpgsqlCommand("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1", reader);
        await longQuery.ExecuteNonQueryAsync();
        var sender = await AwaitValueAsync("SELECT pid FROM pg_stat_replication WHERE backend_xmin IS NOT NULL");

        await CloseWhileHeldAsync(portal, study, $"session {sender}");

        await reader.CloseAsync();
        await AssertScrubbedAsync(portal, study);
    }

    private async Task CloseUnderSlotOfStoppedStandbyAsync(TestPortal portal)
    {
        var study = (await portal.AddStudyAsync()).Study;
        await RunAsync(server.Primary, "SELECT 1 FROM pg_create_physical_replication_slot('spare')");
        await RunAsync(server.Standby, "ALTER SYSTEM SET primary_slot_name = 'spare'", "SELECT pg_reload_conf()");
        await AwaitValueAsync("SELECT 1 FROM pg_replication_slots WHERE xmin IS NOT NULL");
        await server.StopStandbyAsync();

        await CloseWhileHeldAsync(portal, study, "replication slot spare");

        await RunAsync(server.Primary, "SELECT 1 FROM pg_drop_replication_slot('spare')");
        await AssertScrubbedAsync(portal, study);
    }

    private async Task CloseWhileHeldAsync(TestPortal portal, Study study, string holder)
    {
        log.Lines.Clear();
        Assert.True(await portal.RunAsync(null, (StudyClosing closing) => closing.CloseAsync(study)));

        Assert.Equal(1, await portal.QueryAsync(db => db.Installation.SumAsync(row => row.UnscrubbedErasures)));
        Assert.True(await HoldsKeyAsync(study));
        Assert.Contains(log.Lines, line => line.Contains(holder));
    }

    private async Task AssertScrubbedAsync(TestPortal portal, Study study)
    {
        await portal.AwaitScrubAsync();
        Assert.False(await HoldsKeyAsync(study));
    }

    private async Task<object> AwaitValueAsync(string query)
    {
        object? value = null;
        await Eventually.TrueAsync(async () => (value = await RunAsync(server.Primary, query)) is not null);
        return value!;
    }

    private async Task<bool> HoldsKeyAsync(Study study)
    {
        const string ReadFile = """SELECT pg_read_binary_file(pg_relation_filepath('"Studies"'))""";
        var file = (byte[]?)await RunAsync(server.Primary, "CHECKPOINT", ReadFile);
        return file.AsSpan().IndexOf(study.WrappedKey.AsSpan(^32)) >= 0;
    }
}
