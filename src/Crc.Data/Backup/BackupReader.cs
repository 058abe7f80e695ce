using System.Data.Common;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using Crc.Analysis;
using Crc.Data.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Storage;

namespace Crc.Data.Backup;

/// <summary>A backup that has been checked from end to end, and can be restored into either database.</summary>
internal sealed class BackupReader(ZipArchive archive, BackupManifest manifest)
{
    public BackupManifest Manifest => manifest;

    /// <summary>The files of the key ring, if the backup was made with them.</summary>
    public IEnumerable<ZipArchiveEntry> Keys =>
        archive.Entries.Where(entry => entry.Name != "" && entry.FullName == BackupManifest.KeysFolder + entry.Name);

    /// <param name="file">Must stay open for as long as the reader is used.</param>
    public static Outcome<BackupReader> Open(Stream file)
    {
        try
        {
            var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            using var text = new StreamReader(archive.GetEntry(BackupManifest.Entry)?.Open() ?? Stream.Null);
            return StoredJson.Read<BackupManifest>(text.ReadToEnd()) switch
            {
                { Format: > BackupManifest.CurrentFormat } => new BackupRefusal.BackupTooNew(),
                { Schema: not null, Tables.Count: > 0 } manifest when manifest.Tables.All(table => IsWhole(archive, table)) =>
                    new BackupReader(archive, manifest),
                _ => new BackupRefusal.Damaged(),
            };
        }
        catch (Exception failure) when (failure is InvalidDataException or JsonException)
        {
            return new BackupRefusal.Damaged();
        }
    }

    /// <summary>Stores all of it or none, and then upgrades it. A database that anybody has an account in is never touched.</summary>
    public async Task<Refusal?> RestoreAsync(PortalDb db, CancellationToken cancellation)
    {
        if (Schema.Find(db, manifest.Schema) is not { } schema)
        {
            return new BackupRefusal.BackupTooNew();
        }

        await using var alone = await db.LockForUpgradeAsync();
        if ((await db.Database.GetAppliedMigrationsAsync(cancellation)).Any())
        {
            if (await db.Users.AnyAsync(cancellation))
            {
                return new BackupRefusal.DatabaseInUse();
            }

            await db.Database.MigrateAsync(Migration.InitialDatabase, cancellation);
        }

        await db.Database.MigrateAsync(schema.MigrationId, cancellation);
        await using (var transaction = await db.Database.BeginTransactionAsync(cancellation))
        {
            var tables = schema.Tables.Join(manifest.Tables, table => table.Name, stored => stored.Name, ValueTuple.Create);
            foreach (var (table, stored) in tables)
            {
                await LoadAsync(transaction.GetDbTransaction(), table, stored, cancellation);
                foreach (var column in table.Columns.Where(column => column.IsNumbered))
                {
                    await db.ResumeNumberingAsync(table.Name, column.Name);
                }
            }

            await transaction.CommitAsync(cancellation);
        }

        return await db.UpgradeAsync();
    }

    private static bool IsWhole(ZipArchive archive, BackedUpTable table)
    {
        using var entry = archive.GetEntry(BackupManifest.EntryOf(table.Name))?.Open();
        return entry is not null && Convert.ToHexStringLower(SHA256.HashData(entry)) == table.Sha256;
    }

    /// <summary>The statement's names come from the migration and never from the file, which only says where each value stands.</summary>
    private async Task LoadAsync(DbTransaction transaction, SchemaTable table, BackedUpTable stored, CancellationToken cancellation)
    {
        var names = table.Columns.Select((_, index) => $"@p{index}").ToList();
        var statement = $"INSERT INTO \"{table.Name}\" ({table.ColumnList}) VALUES ({string.Join(", ", names)})";

        var places = stored.Columns.Index().ToDictionary(column => column.Item, column => column.Index);
        await using var entry = archive.GetEntry(BackupManifest.EntryOf(table.Name))!.Open();
        await foreach (var row in JsonSerializer.DeserializeAsyncEnumerable<JsonElement>(entry, true, cancellationToken: cancellation))
        {
            // Each row needs its own command: one that Npgsql's Max Auto Prepare has prepared goes on sending its old parameters.
            await using var insert = transaction.Connection!.CreateCommand();
            insert.Transaction = transaction;
            insert.CommandText = statement;
            foreach (var (column, name) in table.Columns.Zip(names))
            {
                var value = row[places[column.Name]];
                var parameter = insert.CreateParameter();
                parameter.ParameterName = name;
                parameter.Value = value.ValueKind == JsonValueKind.Null ? DBNull.Value : value.Deserialize(column.Type);
                insert.Parameters.Add(parameter);
            }

            await insert.ExecuteNonQueryAsync(cancellation);
        }
    }
}
