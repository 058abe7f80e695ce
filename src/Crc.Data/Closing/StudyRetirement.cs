using Crc.Analysis;
using Crc.Data.Audit;
using Crc.Data.Jobs;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Closing;

/// <summary>Deletes a study that was never published. One that was is the record behind its reports, and can only be archived.</summary>
internal sealed class StudyRetirement(PortalDb db, AuditTrail audit, TimeProvider clock)
{
    /// <summary>A withdrawn report counts, since it has been read.</summary>
    public Task<bool> WasPublishedAsync(Study study) => db.Reports.AnyAsync(report => report.StudyId == study.Id);

    public async Task<Refusal?> DeleteAsync(Study study)
    {
        await using var transaction = await db.Database.BeginTransactionAsync();

        // This waits for a list that is being stored, and keeps out the next.
        var doomed = db.Studies.Where(row => row.Id == study.Id);
        if (await doomed.ExecuteUpdateAsync(set => set.SetProperty(row => row.ClosedAt, clock.Now())) == 0)
        {
            return new RetirementRefusal.AlreadyDeleted();
        }

        // A report is committed with its job's success, so from here on it is either in the database or never will be.
        await CancelJobsAsync(study);
        if (await WasPublishedAsync(study))
        {
            return new RetirementRefusal.WasPublished();
        }

        await DeleteWhatDoesNotCascadeAsync(study.Id);
        await doomed.ExecuteDeleteAsync();
        Record(new RetirementEvent.Deleted(study.Title, $"{study.Id}"), study);
        await db.CommitErasureAsync();
        return null;
    }

    public async Task<Refusal?> ArchiveAsync(Study study)
    {
        if (!await WasPublishedAsync(study))
        {
            return new RetirementRefusal.NeverPublished();
        }

        await using var transaction = await db.Database.BeginTransactionAsync();
        var inUse = db.Studies.Where(row => row.Id == study.Id && row.ArchivedAt == null);
        if (await inUse.ExecuteUpdateAsync(set => set.SetProperty(row => row.ArchivedAt, clock.Now())) > 0)
        {
            await CancelJobsAsync(study);
            Record(new RetirementEvent.Archived(study.Title), study);
            await db.SaveChangesAsync();
            await transaction.CommitAsync();
        }

        return null;
    }

    public async Task UnarchiveAsync(Study study)
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        var archived = db.Studies.Where(row => row.Id == study.Id && row.ArchivedAt != null);
        if (await archived.ExecuteUpdateAsync(set => set.SetProperty(row => row.ArchivedAt, (DateTime?)null)) > 0)
        {
            Record(new RetirementEvent.Unarchived(study.Title), study);
            await db.SaveChangesAsync();
            await transaction.CommitAsync();
        }
    }

    private Task<int> CancelJobsAsync(Study study) => db.Jobs.Where(job => job.StudyId == study.Id).Unfinished().CancelAsync();

    /// <summary>These have an optional reference to the study or to one of its parts, which the database does not follow.</summary>
    private async Task DeleteWhatDoesNotCascadeAsync(Guid studyId)
    {
        await db.Invitations.Where(row => row.StudyId == studyId).ExecuteDeleteAsync();
        await db.Memberships.Where(row => row.StudyId == studyId).ExecuteDeleteAsync();
        await db.UnsavedForms.Where(row => row.StudyId == studyId).ExecuteDeleteAsync();
        await db.Issuers.Where(row => row.StudyId == studyId).ExecuteDeleteAsync();
        await db.Analyses.Where(row => row.StudyId == studyId).ExecuteDeleteAsync();
    }

    private void Record(RetirementEvent fact, Study study)
    {
        audit.Record(fact, study.Id);
        audit.Record(fact, studyId: null);
    }
}
