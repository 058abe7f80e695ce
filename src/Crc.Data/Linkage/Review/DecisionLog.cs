using Crc.Analysis;
using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Linkage.Review;

/// <summary>
/// Makes and undoes reviewers' decisions. No decision replaces another: whoever disagrees must undo it first, in the open.
/// </summary>
internal sealed class DecisionLog(PortalDb db, Actor actor, AuditTrail audit, TimeProvider clock)
{
    private const int MaxAttempts = 10;

    public async Task<Decisions> ReadAsync(Guid studyId) => new(await db.Decisions
        .Where(decision => decision.StudyId == studyId)
        .Include(decision => decision.DecidedBy)
        .OrderBy(decision => decision.Number)
        .AsNoTrackingWithIdentityResolution()
        .ToListAsync());

    public Task<Refusal?> DecideAsync(Guid studyId, Verdict verdict, DecidedRecords records, DecisionSubject subject) =>
        AppendAsync(studyId, log => Decide(studyId, log, verdict, records, subject));

    /// <summary>Undoing what is already undone changes nothing, as after a double click.</summary>
    public Task<Refusal?> UndoAsync(Guid studyId, int number) => AppendAsync(studyId, log =>
    {
        if (log.Standing.SingleOrDefault(decision => decision.Number == number) is { } undone)
        {
            Add(studyId, log, Verdict.Undone, new DecidedRecords([], []), undone.Description, undone);
        }

        return null;
    });

    /// <summary>If another reviewer takes the next number first, the entry is judged again in the light of theirs.</summary>
    private async Task<Refusal?> AppendAsync(Guid studyId, Func<Decisions, Refusal?> add)
    {
        for (var attempt = 0; attempt < MaxAttempts; attempt++)
        {
            var refusal = add(await ReadAsync(studyId));
            if (refusal is not null || await db.TrySaveChangesAsync())
            {
                return refusal;
            }
        }

        return new ReviewRefusal.ConcurrentDecisions();
    }

    private Refusal? Decide(Guid studyId, Decisions log, Verdict verdict, DecidedRecords records, DecisionSubject subject)
    {
        var earlier = records.PairKey() is { } key ? log.On(key) : null;
        if (earlier?.Verdict == verdict)
        {
            return null;
        }

        if (earlier is { AffectsLinkage: true })
        {
            return new ReviewRefusal.AlreadyDecided(earlier.DecidedBy.Name);
        }

        if (log.Contradict(verdict, records))
        {
            return new ReviewRefusal.ContradictsEarlierDecisions();
        }

        Add(studyId, log, verdict, records, subject, earlier);
        return null;
    }

    private void Add(Guid studyId, Decisions log, Verdict verdict, DecidedRecords records, DecisionSubject subject, Decision? replaced)
    {
        var number = log.LastNumber + 1;
        db.Decisions.Add(new Decision
        {
            StudyId = studyId,
            Number = number,
            Verdict = verdict,
            Replaces = replaced?.Number,
            AffectsLinkage = verdict is Verdict.Same or Verdict.Different || replaced is { AffectsLinkage: true },
            Records = records,
            Description = subject,
            DecidedAt = clock.Now(),
            DecidedById = actor.Id,
        });
        audit.Record(verdict == Verdict.Undone ? new ReviewEvent.Undone(replaced!.Number) : new ReviewEvent.Decided(number), studyId);
    }
}
