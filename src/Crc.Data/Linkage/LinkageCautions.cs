using Crc.Analysis;
using Crc.Analysis.Linkage.Quality;
using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Linkage;

/// <param name="Number">Its place among the run's cautions, counted from 1.</param>
internal sealed record RaisedCaution(int Number, LinkageCaution Caution, CautionAcknowledgement? Acknowledgement = null)
{
    public bool BlocksPublishing => Caution.BlocksPublishing() && Acknowledgement is null;

    /// <summary>Before any has been acknowledged.</summary>
    public static List<RaisedCaution> FromSummary(LinkageSummary summary) =>
        [.. summary.Cautions.Select((caution, index) => new RaisedCaution(index + 1, caution))];
}

/// <summary>Reads a run's cautions, and takes a coordinator's reasons for publishing in spite of them.</summary>
internal sealed class LinkageCautions(PortalDb db, Actor actor, AuditTrail audit, TimeProvider clock)
{
    public async Task<List<RaisedCaution>> ReadAsync(LinkageRun run)
    {
        if (run.Summary.Cautions is [])
        {
            return [];
        }

        var acknowledged = await db.CautionAcknowledgements.Where(row => row.RunId == run.Id)
            .Include(row => row.CreatedBy)
            .AsNoTracking()
            .ToDictionaryAsync(row => row.Number);
        return RaisedCaution.FromSummary(run.Summary)
            .ConvertAll(raised => raised with { Acknowledgement = acknowledged.GetValueOrDefault(raised.Number) });
    }

    public async Task<Refusal?> AcknowledgeAsync(LinkageRun run, RaisedCaution raised, string reason)
    {
        db.CautionAcknowledgements.Add(new CautionAcknowledgement
        {
            RunId = run.Id,
            Number = raised.Number,
            Reason = reason,
            CreatedAt = clock.Now(),
            CreatedById = actor.Id,
        });
        audit.Record(new LinkageEvent.CautionAcknowledged(run.Number, raised.Caution, reason), run.StudyId);
        return await db.TrySaveChangesAsync() ? null : new LinkageRefusal.AlreadyAcknowledged();
    }
}
