using System.Security.Cryptography;
using Crc.Analysis;
using Crc.Data.Audit;
using Crc.Data.Linkage.Review;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Linkage.Checks;

/// <summary>The coordinator's side of the two checks of Corrao et al. (2000): the trace-back and the accuracy audit.</summary>
internal sealed class CheckRequests(PortalDb db, ReviewDesk desk, AuditTrail audit)
{
    public const int DecoysPerTraceBack = 4;
    public const int DefaultAuditPercent = 20;

    /// <summary>So many answers give an error rate to within a percentage point, and more would only be more work.</summary>
    public const int MaxAuditedPerList = 2000;

    /// <summary>
    /// Asks about each record together with others drawn at random from its list, unless it has been asked about already.
    /// </summary>
    /// <returns>The agencies that have new requests.</returns>
    public async Task<Outcome<IReadOnlyList<Guid>>> TraceBackAsync(Study study, LinkageRun run, IReadOnlyList<RecordAddress> records)
    {
        var index = await desk.IndexAsync(study, run);
        var marks = await desk.MarksAsync(study, run, records);
        var requests = new List<Request>();
        foreach (var rows in records.GroupBy(record => record.List, record => record.Row))
        {
            var list = run.Sources.Lists[rows.Key];
            var asked = await ChecksOf(list).Select(check => check.Row).ToListAsync();
            var wanted = rows.Except(asked).ToDictionary(row => row, row => marks[new RecordAddress(rows.Key, row)]);
            if (await WasTracedAsync(list, [.. wanted.Values]))
            {
                return new RecordCheckRefusal.TracedBefore(list.AgencyName);
            }

            var decoys = Draw(index.Rows[rows.Key].Except(asked).Except(wanted.Keys), DecoysPerTraceBack * wanted.Count);
            if (decoys.Length < DecoysPerTraceBack * wanted.Count)
            {
                return new RecordCheckRefusal.TooFewDecoys(list.AgencyName);
            }

            var checks = wanted.Keys.Concat(decoys).Order()
                .Select(row => new RecordCheck { SubmissionId = list.SubmissionId, Row = row, Traced = wanted.GetValueOrDefault(row) });
            requests.Add(new Request(list, [.. checks]));
        }

        return await SendAsync(study, requests);
    }

    /// <summary>Draws at random from each list until this share of it is in the audit.</summary>
    /// <returns>The agencies that have new requests.</returns>
    public async Task<Outcome<IReadOnlyList<Guid>>> AuditAsync(Study study, LinkageRun run, int percent)
    {
        var index = await desk.IndexAsync(study, run);
        var requests = new List<Request>();
        foreach (var (list, rows) in run.Sources.Lists.Zip(index.Rows))
        {
            var asked = await ChecksOf(list).ToDictionaryAsync(check => check.Row);
            var audited = asked.Values.Where(check => check.IsAudited).Select(check => check.Row).ToArray();
            var size = Math.Min((int)Math.Ceiling(rows.Length * percent / 100.0), MaxAuditedPerList);
            var drawn = Draw(rows.Except(audited), size - audited.Length);
            foreach (var row in drawn.Where(asked.ContainsKey))
            {
                asked[row].IsAudited = true;
            }

            var checks = drawn.Except(asked.Keys)
                .Select(row => new RecordCheck { SubmissionId = list.SubmissionId, Row = row, IsAudited = true });
            requests.Add(new Request(list, [.. checks]));
        }

        return await SendAsync(study, requests);
    }

    /// <returns>Null if the agency has not been asked about the record.</returns>
    public Task<CheckAnswer?> AnswerOnAsync(LinkageRun run, RecordAddress record) =>
        ChecksOf(run.Sources.Lists[record.List])
            .Where(check => check.Row == record.Row)
            .Select(check => (CheckAnswer?)check.Answer)
            .SingleOrDefaultAsync();

    // The draw has no seed, because an agency that could repeat it could tell which requests were not drawn.
    private static int[] Draw(IEnumerable<int> rows, int count)
    {
        var shuffled = rows.ToArray();
        RandomNumberGenerator.Shuffle(shuffled.AsSpan());
        return [.. shuffled.Take(count)];
    }

    private IQueryable<RecordCheck> ChecksOf(LinkedList list) => db.RecordChecks.Where(check => check.SubmissionId == list.SubmissionId);

    /// <summary>Asked twice among different decoys, a record would be the one that both requests have in common.</summary>
    private async Task<bool> WasTracedAsync(LinkedList list, RecordMark[] marks)
    {
        var traced = db.RecordChecks.Where(check => check.Submission.AgencyId == list.AgencyId && check.SubmissionId != list.SubmissionId);
        var earlier = await traced.Where(check => check.Traced != null).Select(check => check.Traced!).ToListAsync();
        return earlier.Any(old => marks.Any(mark => mark.Identity == old.Identity || mark.Likenesses.Intersect(old.Likenesses).Any()));
    }

    private async Task<Outcome<IReadOnlyList<Guid>>> SendAsync(Study study, List<Request> requests)
    {
        requests.RemoveAll(request => request.Checks.Length == 0);
        foreach (var (list, checks) in requests)
        {
            db.RecordChecks.AddRange(checks);
            audit.Record(new RecordCheckEvent.Requested(list.AgencyName, checks.Length), study.Id, list.AgencyId);
        }

        return await db.TrySaveChangesAsync()
            ? requests.ConvertAll(request => request.List.AgencyId)
            : new RecordCheckRefusal.ConcurrentRequests();
    }

    private sealed record Request(LinkedList List, RecordCheck[] Checks);
}
