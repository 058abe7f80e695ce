using Crc.Data.Storage;

namespace Crc.Data.Backup;

/// <param name="Columns">In the order of each row's values.</param>
/// <param name="Sha256">Of the table's entry, since a ZIP reader need not check what it unpacks.</param>
internal sealed record BackedUpTable(string Name, IReadOnlyList<string> Columns, long Rows, string Sha256);

/// <summary>What a backup holds. The archive is a ZIP file: this as JSON, and for each table a line of JSON for each row.</summary>
/// <param name="Schema">The name of the last migration that the database had, which is the same for both kinds of database.</param>
internal sealed record BackupManifest(int Format, string Schema, DateTime CreatedAt, IReadOnlyList<BackedUpTable> Tables)
{
    public const int CurrentFormat = 1;
    public const string Entry = "manifest.json";
    public const string KeysFolder = "keys/";

    public static string EntryOf(string table) => $"tables/{table}.jsonl";

    public long CountStudies() => RowsOf(nameof(PortalDb.Studies));

    public long RowsOf(string table) => Tables.SingleOrDefault(stored => stored.Name == table)?.Rows ?? 0;
}
