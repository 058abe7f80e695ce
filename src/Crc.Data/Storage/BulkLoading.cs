using Crc.Data.Submissions;
using Microsoft.EntityFrameworkCore;
using Npgsql;
using NpgsqlTypes;

namespace Crc.Data.Storage;

internal static class BulkLoading
{
    /// <summary>Stores the batches at once, inside the caller's transaction.</summary>
    public static Task LoadAsync(this PortalDb db, IEnumerable<RecordBatch> batches) =>
        db.Database.GetDbConnection() is NpgsqlConnection postgres ? CopyAsync(postgres, batches) : InsertAsync(db, batches);

    private static async Task CopyAsync(NpgsqlConnection connection, IEnumerable<RecordBatch> batches)
    {
        await using var copy = await connection.BeginBinaryImportAsync(
            """COPY "RecordBatches" ("SubmissionId", "FirstRow", "LastRow", "Sealed") FROM STDIN (FORMAT BINARY)""");
        foreach (var batch in batches)
        {
            await copy.StartRowAsync();
            await copy.WriteAsync(batch.SubmissionId, NpgsqlDbType.Uuid);
            await copy.WriteAsync(batch.FirstRow, NpgsqlDbType.Integer);
            await copy.WriteAsync(batch.LastRow, NpgsqlDbType.Integer);
            await copy.WriteAsync(batch.Sealed, NpgsqlDbType.Bytea);
        }

        await copy.CompleteAsync();
    }

    private static async Task InsertAsync(PortalDb db, IEnumerable<RecordBatch> batches)
    {
        foreach (var batch in batches)
        {
            await db.Database.ExecuteSqlAsync($"""
                INSERT INTO "RecordBatches" ("SubmissionId", "FirstRow", "LastRow", "Sealed")
                VALUES ({batch.SubmissionId}, {batch.FirstRow}, {batch.LastRow}, {batch.Sealed})
                """);
        }
    }
}
