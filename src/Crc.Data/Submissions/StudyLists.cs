using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Submissions;

/// <summary>An agency's current list, with the study's inclusion rules applied.</summary>
internal sealed record AgencyList(
    Submission Submission, IReadOnlyList<PersonRecord> Included, IReadOnlyDictionary<ExclusionReason, int> Excluded);

/// <summary>The lists that a study has now, in the order of its agencies.</summary>
internal sealed class StudyLists(PortalDb db, Collections collections, StoredRecords stored)
{
    /// <summary>Each agency's current submission, without decrypting anything. The summaries may follow earlier rules.</summary>
    public Task<List<Submission>> CurrentAsync(Guid studyId) => db.Submissions
        .Where(submission => submission.StudyId == studyId && submission.Status == SubmissionStatus.Current)
        .Include(submission => submission.Agency)
        .OrderBy(submission => submission.Agency.Position)
        .AsNoTracking()
        .ToListAsync();

    /// <summary>As <see cref="CurrentAsync"/>, with summaries that follow today's rules.</summary>
    public async Task<List<Submission>> SummarisedAsync(Study study)
    {
        var current = await CurrentAsync(study.Id);
        foreach (var submission in current)
        {
            await RefreshSummaryAsync(study, submission);
        }

        return current;
    }

    public async Task RefreshSummaryAsync(Study study, Submission submission)
    {
        if (submission.Status != SubmissionStatus.Current || submission.SummaryRevision == study.Revision)
        {
            return;
        }

        // With no records left to read, the last summary is the one that stands.
        if ((await stored.ReadAsync(study, submission.Id)).Records is not [] and var records)
        {
            var rules = (await collections.SettingsAsync(study)).RulesFor(study);
            var summary = ListSummaries.Compute(records, [.. submission.Summary.Filled.Keys], study.Identifiers, rules);
            submission.Summary = summary;
            submission.SummaryRevision = study.Revision;
            await db.Submissions.Where(row => row.Id == submission.Id).ExecuteUpdateAsync(row => row
                .SetProperty(old => old.Summary, summary)
                .SetProperty(old => old.SummaryRevision, study.Revision));
        }
    }

    /// <summary>Decrypts every current list, for linkage.</summary>
    public async Task<List<AgencyList>> LoadAsync(Study study, CancellationToken cancellation = default)
    {
        var rules = (await collections.SettingsAsync(study)).RulesFor(study);
        var lists = new List<AgencyList>();
        foreach (var submission in await CurrentAsync(study.Id))
        {
            var screened = Screening.Apply(rules, (await stored.ReadAsync(study, submission.Id, cancellation)).Records);
            lists.Add(new AgencyList(submission, screened.Included, screened.Excluded));
        }

        return lists;
    }
}
