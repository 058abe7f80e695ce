using Crc.Analysis.Identifiers;
using Crc.Data.Encryption;
using Crc.Data.Import.Lists;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Submissions;

internal sealed record StoredRows(IReadOnlyList<PersonRecord> Records, IReadOnlyList<RowProblem> Problems);

/// <summary>Decrypts a submission's records. Whoever shows them to a person must record that in the audit trail.</summary>
internal sealed class StoredRecords(PortalDb db, StudyKeys keys)
{
    /// <returns>Nothing for a withdrawn submission.</returns>
    public Task<StoredRows> ReadAsync(Study study, Guid submissionId, CancellationToken cancellation = default) =>
        OpenAsync(study, submissionId, BatchesOf(study, submissionId), cancellation);

    /// <summary>The records in the given rows, by row. Only the batches that hold them are decrypted.</summary>
    public async Task<Dictionary<int, PersonRecord>> FindAsync(Study study, Guid submissionId, IReadOnlyCollection<int> rows)
    {
        var ranges = await BatchesOf(study, submissionId).Select(batch => new { batch.FirstRow, batch.LastRow }).ToListAsync();
        var needed = ranges
            .Where(range => rows.Any(row => row >= range.FirstRow && row <= range.LastRow))
            .Select(range => range.FirstRow)
            .ToList();
        var batches = BatchesOf(study, submissionId).Where(batch => needed.Contains(batch.FirstRow));
        var found = await OpenAsync(study, submissionId, batches, default);
        return found.Records.IntersectBy(rows, record => record.Row).ToDictionary(record => record.Row);
    }

    /// <summary>Some consecutive records, which must not straddle two batches.</summary>
    public async Task<IReadOnlyList<PersonRecord>> PageAsync(Study study, Guid submissionId, int skip, int take)
    {
        var batch = await OpenAsync(study, submissionId, BatchesOf(study, submissionId).Skip(skip / RecordBatch.Size).Take(1), default);
        return [.. batch.Records.Skip(skip % RecordBatch.Size).Take(take)];
    }

    private IQueryable<RecordBatch> BatchesOf(Study study, Guid submissionId) =>
        db.RecordBatches
            .Where(batch => batch.SubmissionId == submissionId && batch.Submission.StudyId == study.Id)
            .OrderBy(batch => batch.FirstRow);

    private async Task<StoredRows> OpenAsync(
        Study study, Guid submissionId, IQueryable<RecordBatch> batches, CancellationToken cancellation)
    {
        var sealedBatches = await batches.Select(batch => batch.Sealed).ToListAsync(cancellation);
        if (sealedBatches.Count == 0)
        {
            return new StoredRows([], []);
        }

        var cipher = keys.CipherFor(study);
        var opened = sealedBatches.AsParallel().AsOrdered().WithCancellation(cancellation)
            .Select(batch => cipher.OpenJson<StoredRows>(batch, submissionId))
            .ToList();
        return new StoredRows([.. opened.SelectMany(batch => batch.Records)], [.. opened.SelectMany(batch => batch.Problems)]);
    }
}
