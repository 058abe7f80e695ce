using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Tables;
using Crc.Data.Linkage.Checks;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Linkage;

/// <summary>Reads a study's linkage runs.</summary>
internal sealed class LinkageRuns(PortalDb db, StudyLists lists, Corrections corrections)
{
    /// <summary>The newest first.</summary>
    public IQueryable<LinkageRun> NewestFirst(Guid studyId) =>
        db.LinkageRuns.Where(run => run.StudyId == studyId)
            .Include(run => run.CreatedBy)
            .OrderByDescending(run => run.Number)
            .AsNoTracking();

    public Task<LinkageRun?> FindAsync(Guid studyId, Guid runId) => NewestFirst(studyId).SingleOrDefaultAsync(run => run.Id == runId);

    /// <summary>Decrypts nothing, so any page can afford it.</summary>
    public async Task<LinkageStatus> StatusAsync(Study study)
    {
        if (await NewestFirst(study.Id).FirstOrDefaultAsync() is not { } run)
        {
            return new LinkageStatus(null, Staleness.None, HasCurrentRecords: false);
        }

        var staleness = await StalenessAsync(study, run.Sources);
        var isReviewable = staleness is not (Staleness.Lists or Staleness.Rules)
            && await db.ReviewMaterials.AnyAsync(row => row.RunId == run.Id);
        var isSuperseded = staleness == Staleness.Lists && await IsSupersededAsync(study.Id, run.Id);
        return new LinkageStatus(run, staleness, isReviewable) { IsSuperseded = isSuperseded };
    }

    /// <summary>If so, its histories and draws must not be read, and are usually gone. See <see cref="SupersededRuns"/>.</summary>
    public async Task<bool> IsSupersededAsync(Guid studyId, Guid runId) => (await db.FindSupersededRunsAsync(studyId)).Contains(runId);

    public async Task<CaptureHistories> HistoriesAsync(Guid runId, CancellationToken cancellation = default) =>
        StoredPeople.ReadHistories(
            await db.StoredPeople.Where(row => row.RunId == runId).Select(row => row.Histories).SingleAsync(cancellation));

    public async Task<LinkageDraws> DrawsAsync(Guid runId, CancellationToken cancellation = default) =>
        StoredPeople.ReadDraws(await db.StoredPeople.Where(row => row.RunId == runId).Select(row => row.Draws).SingleAsync(cancellation));

    private async Task<Staleness> StalenessAsync(Study study, LinkageSources read)
    {
        var current = (await lists.CurrentAsync(study.Id)).Select(submission => submission.Id);
        var decisions = db.Decisions.Where(decision => decision.StudyId == study.Id && decision.Number > read.LastDecision);

        // Closing destroys the corrections and decisions, so the last run is final as far as they go.
        return !current.SequenceEqual(read.Lists.Select(list => list.SubmissionId)) ? Staleness.Lists
            : study.Revision != read.Revision ? Staleness.Rules
            : study.IsClosed ? Staleness.None
            : await corrections.CountAsync(study.Id) != read.Corrections ? Staleness.Corrections
            : await decisions.AnyAsync(decision => decision.AffectsLinkage) ? Staleness.Decisions
            : Staleness.None;
    }
}
