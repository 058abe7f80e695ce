using Crc.Analysis.Inclusion;
using Crc.Data.Encryption;
using Crc.Data.Import.Lists;

namespace Crc.Data.Submissions;

/// <summary>A list that has been read, summarised and encrypted: what the agency is shown is exactly what it confirms.</summary>
/// <param name="Id">The id that the submission will have.</param>
internal sealed record CheckedList(Guid Id, PersonList List, ListSummary Summary, string Fingerprint, IReadOnlyList<RecordBatch> Batches)
{
    private const int FingerprintBytes = 16;

    public int RowsWithProblems => List.Problems.DistinctBy(problem => problem.Row).Count();

    public static CheckedList Create(Guid id, PersonList list, Func<ListSummary> summarise, StudyCipher cipher)
    {
        var summary = Task.Run(summarise);
        var problems = list.Problems.ToLookup(problem => problem.Row);
        var batches = new List<RecordBatch>();
        var fingerprints = new List<byte>();
        foreach (var records in list.Records.Chunk(RecordBatch.Size))
        {
            var rows = SealedJson.Encode(new StoredRows(records, [.. records.SelectMany(record => problems[record.Row])]));
            fingerprints.AddRange(cipher.Fingerprint(rows));
            batches.Add(new RecordBatch
            {
                SubmissionId = id,
                FirstRow = records[0].Row,
                LastRow = records[^1].Row,
                Sealed = cipher.Seal(rows, id),
            });
        }

        var fingerprint = Convert.ToHexStringLower(cipher.Fingerprint([.. fingerprints]), 0, FingerprintBytes);
        return new CheckedList(id, list, summary.Result, fingerprint, batches);
    }
}
