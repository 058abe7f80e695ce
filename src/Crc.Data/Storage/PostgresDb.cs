using System.Data;
using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Crc.Data.Storage;

/// <summary>The database of a shared installation. It has its own type because it has its own migrations.</summary>
internal sealed class PostgresDb(DbContextOptions<PostgresDb> options) : PortalDb(options)
{
    /// <summary>So that three nodes fit within the 100 connections that a server allows by default.</summary>
    private const int DefaultPoolSize = 30;

    /// <summary>"CRC" in ASCII. Any number would do, as long as every version uses the same.</summary>
    private const long UpgradeLock = 0x435243;

    public static void Configure(DbContextOptionsBuilder options, string connection)
    {
        var settings = new NpgsqlConnectionStringBuilder(connection);
        if (!settings.ShouldSerialize("Maximum Pool Size"))
        {
            settings.MaxPoolSize = DefaultPoolSize;
        }

        options.UseNpgsql(settings.ToString());
    }

    public override async Task<IAsyncDisposable?> LockForUpgradeAsync()
    {
        await CreateIfMissingAsync();

        // Not pooled, so that the lock ends with the connection.
        var settings = new NpgsqlConnectionStringBuilder(Database.GetConnectionString()) { Pooling = false, CommandTimeout = 0 };
        var connection = new NpgsqlConnection(settings.ToString());
        await connection.OpenAsync();
        await using var wait = new NpgsqlCommand($"SELECT pg_advisory_lock({UpgradeLock})", connection);
        await wait.ExecuteNonQueryAsync();

        // Npgsql finds out that this table is missing by failing to read it, which would put an error in every first start's log.
        await this.GetService<IHistoryRepository>().CreateIfNotExistsAsync();
        return connection;
    }

    /// <summary>The lock belongs to the connection, which is therefore held open for the turn.</summary>
    public override async Task<IAsyncDisposable> TakeTurnAsync(Guid subject)
    {
        await Database.OpenConnectionAsync();
        await Database.ExecuteSqlAsync($"SELECT pg_advisory_lock(uuid_hash_extended({subject}, 0))");
        return new Turn(async () =>
        {
            await Database.ExecuteSqlAsync($"SELECT pg_advisory_unlock(uuid_hash_extended({subject}, 0))");
            await Database.CloseConnectionAsync();
        });
    }

    public override async Task<DbTransaction> BeginSnapshotAsync()
    {
        await Database.OpenConnectionAsync();
        return await Database.GetDbConnection().BeginTransactionAsync(IsolationLevel.RepeatableRead);
    }

    public override Task ResumeNumberingAsync(string table, string column)
    {
        var statement = $"""SELECT setval(pg_get_serial_sequence('"{table}"', '{column}'), max("{column}")) FROM "{table}" """;
        return Database.ExecuteSqlRawAsync(statement);
    }

    public override async Task<bool> HoldOpenAsync(Guid studyId) =>
        await Database.SqlQuery<int>($"""SELECT 1 FROM "Studies" WHERE "Id" = {studyId} AND "ClosedAt" IS NULL FOR SHARE""")
            .ToListAsync() is not [];

    public override Task<bool> TryScrubAsync() =>
        new PostgresScrub(this, this.GetService<ILoggerFactory>().CreateLogger<PostgresScrub>()).TryAsync();

    protected override bool IsDuplicate(Exception? failure) =>
        failure is PostgresException { SqlState: PostgresErrorCodes.UniqueViolation };

    private async Task CreateIfMissingAsync()
    {
        var creator = this.GetService<IRelationalDatabaseCreator>();
        try
        {
            await (await creator.ExistsAsync() ? Task.CompletedTask : creator.CreateAsync());
        }
        catch (PostgresException clash) when (clash.SqlState is PostgresErrorCodes.DuplicateDatabase or PostgresErrorCodes.UniqueViolation)
        {
            // Another node has just made it.
        }
    }

    internal sealed class ForMigrations : IDesignTimeDbContextFactory<PostgresDb>
    {
        public PostgresDb CreateDbContext(string[] args) => new(new DbContextOptionsBuilder<PostgresDb>().UseNpgsql().Options);
    }
}
