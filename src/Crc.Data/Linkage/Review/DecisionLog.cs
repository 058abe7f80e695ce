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

    public Task<Refusal?> DecideAsync(Guid studyId, Verdict verdict, DecidedRecords records, string description) =>
        AppendAsync(studyId, log => Decide(studyId, log, verdict, records, description));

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

        return new Refusal("Other reviewers were deciding at the same moment, so your answer was not stored. Give it again.");
    }

    private Refusal? Decide(Guid studyId, Decisions log, Verdict verdict, DecidedRecords records, string description)
    {
        var earlier = records.PairKey() is { } key ? log.On(key) : null;
        if (earlier?.Verdict == verdict)
        {
            return null;
        }

        if (earlier is { AffectsLinkage: true })
        {
            return new Refusal($"{earlier.DecidedBy.Name} has already decided this pair, so nothing was stored. Undo that first.");
        }

        if (log.Contradict(verdict, records))
        {
            return new Refusal("This contradicts earlier decisions on these records, so it was not stored. Undo one of those first.");
        }

        Add(studyId, log, verdict, records, description, earlier);
        return null;
    }

    private void Add(Guid studyId, Decisions log, Verdict verdict, DecidedRecords records, string description, Decision? replaced)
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
            Description = description,
            DecidedAt = clock.Now(),
            DecidedById = actor.Id,
        });

        // Neither the rows nor the agencies are named: an agency may read the events that concern it.
        var (action, detail) = verdict == Verdict.Undone
            ? ("review.undone", $"Undid review decision {replaced!.Number}.")
            : ("review.decided", $"Made review decision {number}.");
        audit.Record(action, studyId, detail);
    }
}
