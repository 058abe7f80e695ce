using System.Data.Common;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using Crc.Analysis;
using Crc.Data.Storage;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Backup;

/// <summary>Writes the database as it was at one instant, while the portal goes on.</summary>
internal static class BackupWriter
{
    /// <summary>A restored backup must not revive sign-ins or links, nor hold files with columns that no study asked for.</summary>
    private static readonly string[] LeftOut =
    [
        nameof(PortalDb.Sessions), nameof(PortalDb.PasswordResets), nameof(PortalDb.Uploads), nameof(PortalDb.UnsavedForms),
        nameof(PortalDb.UnsentLetters),
    ];

    /// <param name="keyFiles">The files of the key ring to include. Usually there are none.</param>
    public static async Task<Outcome<BackupManifest>> WriteAsync(
        PortalDb db, Stream output, IEnumerable<string> keyFiles, DateTime now, CancellationToken cancellation)
    {
        if ((await db.Database.GetAppliedMigrationsAsync(cancellation)).LastOrDefault() is not { } migration)
        {
            return new BackupRefusal.NoInstallation();
        }

        if (Schema.Find(db, Schema.NameOf(migration)) is not { } schema)
        {
            return new BackupRefusal.DatabaseTooNew();
        }

        await using var snapshot = await db.BeginSnapshotAsync();
        using var archive = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        var tables = new List<BackedUpTable>();
        foreach (var table in schema.Tables.Where(table => !LeftOut.Contains(table.Name)))
        {
            tables.Add(await WriteAsync(snapshot, table, archive, cancellation));
        }

        foreach (var file in keyFiles)
        {
            archive.CreateEntryFromFile(file, BackupManifest.KeysFolder + Path.GetFileName(file));
        }

        var manifest = new BackupManifest(BackupManifest.CurrentFormat, schema.Name, now, tables);
        await using var entry = new StreamWriter(archive.CreateEntry(BackupManifest.Entry).Open());
        await entry.WriteAsync(StoredJson.Write(manifest));
        return manifest;
    }

    private static async Task<BackedUpTable> WriteAsync(
        DbTransaction snapshot, SchemaTable table, ZipArchive archive, CancellationToken cancellation)
    {
        await using var select = snapshot.Connection!.CreateCommand();
        select.Transaction = snapshot;
        select.CommandText = $"SELECT {table.ColumnList} FROM \"{table.Name}\"";
        select.CommandTimeout = 0;
        await using var rows = await select.ExecuteReaderAsync(cancellation);

        await using var entry = archive.CreateEntry(BackupManifest.EntryOf(table.Name), CompressionLevel.Fastest).Open();
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var count = 0L;
        for (; await rows.ReadAsync(cancellation); count++)
        {
            var values = table.Columns.Select((column, index) => rows.IsDBNull(index) ? null : ReadValue(rows, index, column.Type));
            byte[] line = [.. JsonSerializer.SerializeToUtf8Bytes(values), (byte)'\n'];
            hash.AppendData(line);
            await entry.WriteAsync(line, cancellation);
        }

        return new(table.Name, [.. table.Columns.Select(column => column.Name)], count, Convert.ToHexStringLower(hash.GetCurrentHash()));
    }

    /// <summary>SQLite stores these types as text or numbers, and gives them back as they were only when asked by type.</summary>
    private static object ReadValue(DbDataReader row, int index, Type type) =>
        type == typeof(Guid) ? row.GetGuid(index)
        : type == typeof(bool) ? row.GetBoolean(index)
        : type == typeof(DateTime) ? DateTime.SpecifyKind(row.GetDateTime(index), DateTimeKind.Utc)
        : type == typeof(DateTimeOffset) ? row.GetFieldValue<DateTimeOffset>(index)
        : type == typeof(DateOnly) ? row.GetFieldValue<DateOnly>(index)
        : row.GetValue(index);
}
