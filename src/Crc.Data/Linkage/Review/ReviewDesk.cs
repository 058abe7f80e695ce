using System.Linq.Expressions;
using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Data.Audit;
using Crc.Data.Encryption;
using Crc.Data.Linkage.Checks;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Linkage.Review;

/// <summary>A record as a reviewer sees it: with the agency's correction, if it made one.</summary>
internal sealed record ShownRecord(RecordAddress Address, string AgencyName, PersonRecord Record);

/// <summary>Since the run was looked up, a newer run or an erasure has removed what it kept for review.</summary>
internal sealed class RunReplacedException : Exception;

/// <summary>Lays a run's records before a reviewer, and takes their decisions. Every look at identifiers goes in the audit trail.</summary>
internal sealed class ReviewDesk(
    PortalDb db, StoredRecords stored, Corrections corrections, DecisionLog log, StudyKeys keys, AuditTrail audit)
{
    /// <summary>A split keeps every record of one side from every record of the other, and that must stay a modest number.</summary>
    public const int MaxRecordsToSplit = 200;

    public async Task<ReviewProgress> ProgressAsync(Study study, LinkageRun run)
    {
        var queue = await MaterialAsync(run, row => row.SealedQueue);
        return new ReviewProgress(run, keys.CipherFor(study).OpenJson<StoredQueue>(queue, run.Id), await log.ReadAsync(study.Id));
    }

    public async Task<PersonIndex> IndexAsync(Study study, LinkageRun run)
    {
        var index = await MaterialAsync(run, row => row.SealedIndex);
        return keys.CipherFor(study).OpenJson<PersonIndex>(index, run.Id);
    }

    /// <summary>The first linked record of the list that has this reference. Where an agency gave none, the row is the reference.</summary>
    public async Task<Outcome<RecordAddress>> FindAsync(Study study, LinkageRun run, int list, string reference)
    {
        var records = (await stored.ReadAsync(study, run.Sources.Lists[list].SubmissionId)).Records;
        var addresses = records
            .Where(record => record.Ref.Equals(reference, StringComparison.OrdinalIgnoreCase))
            .Select(record => new RecordAddress(list, record.Row))
            .ToArray();
        var index = await IndexAsync(study, run);
        foreach (var address in addresses)
        {
            if (index.RecordsWith(address).Length > 0)
            {
                return address;
            }
        }

        return addresses.Length == 0 ? new ReviewRefusal.UnknownReference() : new ReviewRefusal.RecordNotLinked();
    }

    public async Task<IReadOnlyList<ShownRecord>> ShowAsync(Study study, LinkageRun run, IReadOnlyList<RecordAddress> addresses)
    {
        var shown = new Dictionary<RecordAddress, ShownRecord>();
        foreach (var records in (await ReadAsync(study, run, addresses)).GroupBy(found => found.Key.List, found => found.Value))
        {
            var list = run.Sources.Lists[records.Key];
            foreach (var record in await corrections.ApplyAsync(study, list.AgencyId, [.. records]))
            {
                shown[new(records.Key, record.Row)] = new ShownRecord(new(records.Key, record.Row), list.AgencyName, record);
            }

            audit.Record(new ReviewEvent.Viewed(list.AgencyName), study.Id, list.AgencyId);
        }

        await db.SaveChangesAsync();
        return [.. addresses.Select(address => shown[address])];
    }

    public async Task<Refusal?> DecideAsync(
        Study study, LinkageRun run, Verdict verdict, IReadOnlyList<RecordAddress> first, IReadOnlyList<RecordAddress> second)
    {
        var marks = await MarksAsync(study, run, [.. first, .. second]);
        DecidedSide Describe(IReadOnlyList<RecordAddress> side) => new(run.Summary.Lists[side[0].List].Name, side[0].Row, side.Count - 1);

        var decided = new DecidedRecords([.. first.Select(record => marks[record])], [.. second.Select(record => marks[record])]);
        return verdict == Verdict.Different && decided.Pairs().Any(pair => pair.First.Key() == pair.Second.Key())
            ? new ReviewRefusal.IndistinguishableRecords()
            : await log.DecideAsync(study.Id, verdict, decided, new DecisionSubject.Rows(Describe(first), Describe(second)));
    }

    public async Task<Dictionary<RecordAddress, RecordMark>> MarksAsync(Study study, LinkageRun run, IReadOnlyList<RecordAddress> addresses)
    {
        var marker = new RecordMarker(keys.CipherFor(study), study.Identifiers);
        var records = await ReadAsync(study, run, addresses);
        return records.ToDictionary(found => found.Key, found => marker.Mark(run.Sources.Lists[found.Key.List].AgencyId, found.Value));
    }

    private async Task<byte[]> MaterialAsync(LinkageRun run, Expression<Func<ReviewMaterial, byte[]>> part) =>
        await db.ReviewMaterials.Where(row => row.RunId == run.Id).Select(part).SingleOrDefaultAsync() ?? throw new RunReplacedException();

    private async Task<Dictionary<RecordAddress, PersonRecord>> ReadAsync(Study study, LinkageRun run, IEnumerable<RecordAddress> addresses)
    {
        var records = new Dictionary<RecordAddress, PersonRecord>();
        foreach (var rows in addresses.GroupBy(address => address.List, address => address.Row))
        {
            foreach (var (row, record) in await stored.FindAsync(study, run.Sources.Lists[rows.Key].SubmissionId, [.. rows]))
            {
                records[new RecordAddress(rows.Key, row)] = record;
            }
        }

        return records;
    }
}
