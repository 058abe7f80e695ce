using Crc.Data.Storage;
using Crc.Data.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Linkage;

/// <summary>
/// A run is superseded once a list that it read has been withdrawn, or has had a person erased. Compared with a later run, it would show
/// what the study knew of whoever has gone. This follows from the lists' status, so it also holds for a run that was under way then.
/// </summary>
internal static class SupersededRuns
{
    public static async Task<List<Guid>> FindSupersededRunsAsync(this PortalDb db, Guid studyId)
    {
        var emptied = await db.Submissions
            .Where(row => row.StudyId == studyId && (row.Status == SubmissionStatus.Erased || row.Status == SubmissionStatus.Withdrawn))
            .Select(row => row.Id)
            .ToHashSetAsync();
        if (emptied.Count == 0)
        {
            return [];
        }

        var runs = await db.LinkageRuns.Where(run => run.StudyId == studyId).Select(run => new { run.Id, run.Sources }).ToListAsync();
        return [.. runs.Where(run => run.Sources.Lists.Any(list => emptied.Contains(list.SubmissionId))).Select(run => run.Id)];
    }

    /// <summary>The ids of the superseded runs, and of the analyses and reports that were made from them.</summary>
    public static async Task<HashSet<Guid>> FindSupersededWorkAsync(this PortalDb db, Guid studyId)
    {
        if (await db.FindSupersededRunsAsync(studyId) is not [_, ..] runs)
        {
            return [];
        }

        var analyses = await db.Analyses.Where(row => runs.Contains(row.LinkageRunId!.Value)).Select(row => row.Id).ToListAsync();
        var reports = await db.Reports.Where(report => analyses.Contains(report.AnalysisId)).Select(report => report.Id).ToListAsync();
        return [.. runs, .. analyses, .. reports];
    }

    public static async Task DeleteSupersededPeopleAsync(this PortalDb db, Guid studyId)
    {
        var runs = await db.FindSupersededRunsAsync(studyId);
        await db.StoredPeople.Where(row => runs.Contains(row.RunId)).ExecuteDeleteAsync();
    }
}
