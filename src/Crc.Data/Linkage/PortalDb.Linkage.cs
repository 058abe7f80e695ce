using Crc.Data.Linkage;
using Crc.Data.Linkage.Checks;
using Crc.Data.Linkage.Review;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Storage;

internal abstract partial class PortalDb
{
    public DbSet<LinkageRun> LinkageRuns => Set<LinkageRun>();

    public DbSet<StoredPeople> StoredPeople => Set<StoredPeople>();

    // The three below point at records or are derived from identifiers, so they go when a study closes.
    public DbSet<ReviewMaterial> ReviewMaterials => Set<ReviewMaterial>();

    public DbSet<Decision> Decisions => Set<Decision>();

    public DbSet<RecordCheck> RecordChecks => Set<RecordCheck>();

    /// <summary>For an agency that withdraws: erases its corrections, fingerprints and links. The caller saves.</summary>
    public async Task EraseFromLinkageAsync(Agency agency)
    {
        await RecordChecks.Where(check => check.Submission.AgencyId == agency.Id).ExecuteDeleteAsync();
        await ReviewMaterials.Where(material => material.Run.StudyId == agency.StudyId).ExecuteDeleteAsync();
        var decisions = await Decisions.Where(decision => decision.StudyId == agency.StudyId).ToListAsync();
        foreach (var decision in decisions.Where(decision => decision.Records.All().Any(mark => mark.AgencyId == agency.Id)))
        {
            decision.Records = decision.Records.Without(agency.Id);
        }
    }
}
