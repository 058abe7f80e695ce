using Crc.Analysis.Identifiers;
using Crc.Data.Encryption;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Linkage.Checks;

/// <param name="Identity">The fingerprint of the identifiers as they were submitted.</param>
/// <param name="Right">Holds the right identifiers, and nothing else.</param>
internal sealed record Correction(long Identity, PersonRecord Right);

/// <summary>
/// The agencies' corrections, laid over their lists, since a submission never changes. One mends every record of the agency with the
/// same wrong identifiers, in later versions too: the slip is usually in the database that the list is exported from.
/// </summary>
internal sealed class Corrections(PortalDb db, StudyKeys keys)
{
    private IQueryable<RecordCheck> All => db.RecordChecks.Where(check => check.SealedCorrection != null);

    public Task<int> CountAsync(Guid studyId) => All.CountAsync(check => check.Submission.StudyId == studyId);

    public async Task<IReadOnlyList<PersonRecord>> ApplyAsync(Study study, Guid agencyId, IReadOnlyList<PersonRecord> records)
    {
        var stored = await All.Where(check => check.Submission.AgencyId == agencyId)
            .OrderByDescending(check => check.Submission.Version)
            .ThenBy(check => check.Row)
            .Select(check => new { check.SubmissionId, check.SealedCorrection })
            .ToListAsync();
        if (stored.Count == 0)
        {
            return records;
        }

        var cipher = keys.CipherFor(study);
        var marker = new RecordMarker(cipher, study.Identifiers);
        var rights = stored.Select(check => cipher.OpenJson<Correction>(check.SealedCorrection!, check.SubmissionId))
            .DistinctBy(correction => correction.Identity)
            .ToDictionary(correction => correction.Identity, correction => correction.Right);
        return
        [
            .. records.AsParallel().AsOrdered().Select(record =>
                rights.TryGetValue(marker.Identity(agencyId, record), out var right)
                    ? record.WithIdentifiersOf(right, study.Identifiers)
                    : record),
        ];
    }
}
