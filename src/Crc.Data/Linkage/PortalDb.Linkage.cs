using Crc.Data.Linkage;
using Crc.Data.Linkage.Checks;
using Crc.Data.Linkage.Review;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Storage;

internal abstract partial class PortalDb
{
    public DbSet<LinkageRun> LinkageRuns => Set<LinkageRun>();

    public DbSet<StoredPeople> StoredPeople => Set<StoredPeople>();

    public DbSet<CautionAcknowledgement> CautionAcknowledgements => Set<CautionAcknowledgement>();

    // The three below point at records or are derived from identifiers, so they go when a study closes.
    public DbSet<ReviewMaterial> ReviewMaterials => Set<ReviewMaterial>();

    public DbSet<Decision> Decisions => Set<Decision>();

    public DbSet<RecordCheck> RecordChecks => Set<RecordCheck>();

    /// <summary>
    /// For records that are erased: drops their fingerprints from decisions, the study's links, and the capture histories of every run
    /// that read them. The caller has changed the status of their lists, and saves.
    /// </summary>
    public async Task ForgetLinksAsync(Guid studyId, Func<RecordMark, bool> isErased)
    {
        await ReviewMaterials.Where(material => material.Run.StudyId == studyId).ExecuteDeleteAsync();
        await this.DeleteSupersededPeopleAsync(studyId);
        var decisions = await Decisions.Where(decision => decision.StudyId == studyId).ToListAsync();
        foreach (var decision in decisions.Where(decision => decision.Records.All().Any(isErased)))
        {
            decision.Records = decision.Records.Without(isErased);
        }
    }
}
