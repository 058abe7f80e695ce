using Crc.Data.Audit;
using Crc.Data.Jobs;
using Crc.Data.Linkage;
using Crc.Data.Linkage.Checks;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Closing;

/// <summary>Destroys a study's key and all that was sealed or fingerprinted with it. Capture histories, results and reports stay.</summary>
internal sealed class StudyClosing(PortalDb db, StudyLists lists, AuditTrail audit, TimeProvider clock)
{
    /// <returns>False if the study was closed already.</returns>
    public async Task<bool> CloseAsync(Study study, bool onRetentionDate = false)
    {
        // Summaries are computed from the records, so they must be brought up to date before those are destroyed.
        await lists.SummarisedAsync(study);
        var checks = await CheckResults.ReadAsync(db, study);

        await using var transaction = await db.Database.BeginTransactionAsync();
        var closed = await db.Studies.Where(row => row.Id == study.Id && row.ClosedAt == null).ExecuteUpdateAsync(set => set
            .SetProperty(row => row.ClosedAt, clock.Now())
            .SetProperty(row => row.WrappedKey, (byte[]?)null));
        if (closed == 0)
        {
            return false;
        }

        // A cancelled job stores nothing, so a linkage under way cannot bring back what is deleted here.
        await db.Jobs.Where(job => job.StudyId == study.Id).Unfinished().CancelAsync();
        await DeleteIdentifiersAsync();
        await db.DeleteSupersededPeopleAsync(study.Id);
        db.FinalChecks.Add(new FinalChecks { StudyId = study.Id, Results = checks });
        audit.Record(new ClosingEvent.Closed(onRetentionDate), study.Id);
        await db.CommitErasureAsync();
        return true;
    }

    /// <summary>
    /// Deletes the identifiers of every closed study. A request that was under way at the closing may have stored more since, so this
    /// is also run again later.
    /// </summary>
    public async Task DeleteIdentifiersAsync()
    {
        var closed = db.Studies.Where(study => study.ClosedAt != null).Select(study => study.Id);
        var agencies = db.Agencies.Where(agency => closed.Contains(agency.StudyId)).Select(agency => agency.Id);
        await db.RecordBatches.Where(batch => closed.Contains(batch.Submission.StudyId)).ExecuteDeleteAsync();
        await db.Uploads.Where(upload => agencies.Contains(upload.AgencyId)).ExecuteDeleteAsync();
        await db.UnsavedForms.Where(form => closed.Any(id => id == form.StudyId)).ExecuteDeleteAsync();
        await db.TypedRecords.Where(record => agencies.Contains(record.AgencyId)).ExecuteDeleteAsync();
        await db.RememberedColumns.Where(columns => agencies.Contains(columns.AgencyId)).ExecuteDeleteAsync();
        await db.ReviewMaterials.Where(material => closed.Contains(material.Run.StudyId)).ExecuteDeleteAsync();
        await db.Decisions.Where(decision => closed.Contains(decision.StudyId)).ExecuteDeleteAsync();
        await db.RecordChecks.Where(check => closed.Contains(check.Submission.StudyId)).ExecuteDeleteAsync();
    }
}
