using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Data.Audit;
using Crc.Data.Encryption;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Linkage.Checks;

/// <summary>An agency's side of the checks. Nothing here knows of linkage, so nothing here can tell an agency about it.</summary>
internal sealed class CheckAnswers(PortalDb db, StoredRecords stored, StudyKeys keys, AuditTrail audit)
{
    /// <summary>The unanswered requests on the agency's current list, by row. Those on a replaced list have lapsed.</summary>
    public IQueryable<RecordCheck> OpenFor(Guid agencyId) => db.RecordChecks
        .Where(check => check.Submission.AgencyId == agencyId && check.Submission.Status == SubmissionStatus.Current)
        .Where(check => check.Answer == CheckAnswer.Open)
        .OrderBy(check => check.Row);

    /// <param name="checks">All on one submission.</param>
    public async Task<IReadOnlyList<PersonRecord>> ShowAsync(Study study, Guid agencyId, IReadOnlyList<RecordCheck> checks)
    {
        if (checks.Count == 0)
        {
            return [];
        }

        var records = await stored.FindAsync(study, checks[0].SubmissionId, [.. checks.Select(check => check.Row)]);
        audit.Record(new RecordCheckEvent.Viewed(checks.Count), study.Id, agencyId);
        await db.SaveChangesAsync();
        return [.. records.Values.OrderBy(record => record.Row)];
    }

    public async Task<PersonRecord> RecordOfAsync(Study study, RecordCheck check) =>
        (await stored.FindAsync(study, check.SubmissionId, [check.Row]))[check.Row];

    /// <param name="inFiles">The record as the agency's files have it; null if it cannot be found there.</param>
    public async Task<Refusal?> AnswerAsync(Study study, Guid agencyId, RecordCheck check, PersonRecord submitted, PersonRecord? inFiles)
    {
        var fields = inFiles is null ? [] : study.Identifiers.Fields;
        check.CheckedFields = [.. fields.Where(field => (inFiles!.Text(field) ?? submitted.Text(field)) is not null)];
        check.WrongFields =
            [.. fields.Where(field => MatchText.Normalise(inFiles!.Text(field)) != MatchText.Normalise(submitted.Text(field)))];
        check.Answer = inFiles is null ? CheckAnswer.NotFound
            : check.WrongFields.Count == 0 ? CheckAnswer.Confirmed
            : CheckAnswer.Corrected;
        if (check.Answer == CheckAnswer.Corrected)
        {
            var cipher = keys.CipherFor(study);
            var right = new PersonRecord { Row = check.Row, Ref = "" }.WithIdentifiersOf(inFiles!, study.Identifiers);
            var identity = new RecordMarker(cipher, study.Identifiers).Identity(agencyId, submitted);
            check.SealedCorrection = cipher.SealJson(new Correction(identity, right), check.SubmissionId);
        }

        audit.Record(new RecordCheckEvent.Answered(check.Row), study.Id, agencyId);
        return await db.TrySaveChangesAsync() ? null : new RecordCheckRefusal.AlreadyAnswered();
    }
}
