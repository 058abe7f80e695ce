using System.Data.Common;
using System.Diagnostics;
using Crc.Data.Storage;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Storage;

/// <summary>What someone sees who has the database, or its files, and does not go through the portal.</summary>
internal static class DatabaseDump
{
    /// <summary>Every value of every table that the database itself lists, by table.</summary>
    public static Task<Dictionary<string, List<object>>> DumpAsync(this TestPortal portal) => portal.QueryAsync(async db =>
    {
        await db.Database.OpenConnectionAsync();
        var connection = db.Database.GetDbConnection();
        var tables = db is SqliteDb
            ? "SELECT name FROM sqlite_schema WHERE type = 'table'"
            : "SELECT tablename FROM pg_tables WHERE schemaname = current_schema()";
        var dump = new Dictionary<string, List<object>>();
        foreach (string table in await ValuesAsync(connection, tables))
        {
            dump[table] = await ValuesAsync(connection, $"SELECT * FROM \"{table}\"");
        }

        return dump;
    });

    /// <summary>SQLite's file and its log, or the file in which PostgreSQL keeps the studies.</summary>
    public static Task<List<byte[]>> DatabaseFilesAsync(this TestPortal portal) => portal.QueryAsync(async db =>
    {
        if (db is SqliteDb)
        {
            return [.. await Task.WhenAll(Directory.GetFiles(portal.Settings.DataFolder, "portal.db*").Select(ReadOutsideAsync))];
        }

        await db.Database.ExecuteSqlRawAsync("CHECKPOINT");
        return await db.Database.SqlQueryRaw<byte[]>("""SELECT pg_read_binary_file(pg_relation_filepath('"Studies"'))""").ToListAsync();
    });

    /// <summary>At once, unless something else happened to be using the database.</summary>
    public static Task AwaitScrubAsync(this TestPortal portal) => Eventually.TrueAsync(() => portal.QueryAsync(async db =>
    {
        await db.ScrubIfDueAsync();
        return await db.Installation.AllAsync(row => row.UnscrubbedErasures == 0);
    }));

    /// <summary>By another process: closing a file drops every POSIX lock that a process has on it, SQLite's included.</summary>
    public static async Task<byte[]> ReadOutsideAsync(string path)
    {
        using var cat = Process.Start(new ProcessStartInfo("cat", [path]) { RedirectStandardOutput = true })!;
        using var bytes = new MemoryStream();
        await cat.StandardOutput.BaseStream.CopyToAsync(bytes);
        return bytes.ToArray();
    }

    private static async Task<List<object>> ValuesAsync(DbConnection connection, string query)
    {
        await using var command = connection.CreateCommand();
        command.CommandText = query;
        await using var rows = await command.ExecuteReaderAsync();
        var values = new List<object>();
        while (await rows.ReadAsync())
        {
            values.AddRange(Enumerable.Range(0, rows.FieldCount).Select(rows.GetValue));
        }

        return values;
    }
}
