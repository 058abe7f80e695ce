using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;
using Crc.Data.Audit;
using Crc.Data.Encryption;
using Crc.Data.Import.Lists;
using Crc.Data.Linkage;
using Crc.Data.Linkage.Checks;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Closing;

/// <param name="Named">Those with the reference that was given.</param>
/// <param name="Alike">Others of the same list with the same identifiers: the same person again, or a twin.</param>
internal sealed record FoundRecords(Guid SubmissionId, IReadOnlyList<PersonRecord> Named, IReadOnlyList<PersonRecord> Alike);

/// <summary>Takes one person off an agency's list. It never consults the linkage, which would tell the agency about other lists.</summary>
internal sealed class PersonErasure(
    PortalDb db, ListSubmissions submissions, StoredRecords stored, Collections collections, StudyKeys keys, AuditTrail audit)
{
    /// <summary>Finds the records that have this reference, and records the look in the audit trail.</summary>
    public async Task<Outcome<FoundRecords>> FindAsync(Study study, Agency agency, string reference)
    {
        var current = await CurrentAsync(agency);
        var records = current is null ? [] : (await stored.ReadAsync(study, current.Id)).Records;
        if (records.Where(record => record.Ref.Equals(reference, StringComparison.OrdinalIgnoreCase)).ToList() is not [_, ..] named)
        {
            return new ErasureRefusal.UnknownReference();
        }

        var marker = MarkerFor(study);
        var identities = named.Select(record => marker.Identity(agency.Id, record)).ToHashSet();
        var alike = records.AsParallel().AsOrdered().Where(record => identities.Contains(marker.Identity(agency.Id, record))).ToList();
        await audit.RecordNowAsync(new ErasureEvent.PersonLookedUp(agency.Name), study.Id, agency.Id);
        return new FoundRecords(current!.Id, named, [.. alike.ExceptBy(named.Select(record => record.Row), record => record.Row)]);
    }

    /// <summary>
    /// Makes a new version without these rows. Earlier versions lose all their records, because any of them may hold the person
    /// under another spelling.
    /// </summary>
    public async Task<Refusal?> EraseAsync(Study study, Agency agency, Guid submissionId, IReadOnlyCollection<int> rows)
    {
        if (await CurrentAsync(agency) is not { } current || current.Id != submissionId)
        {
            return new ErasureRefusal.ListChanged();
        }

        var (records, problems) = await stored.ReadAsync(study, current.Id);
        var erased = records.Where(record => rows.Contains(record.Row)).ToArray();
        var kept = records.Where(record => !rows.Contains(record.Row)).ToArray();
        if (erased is [] || kept is [])
        {
            return erased is [] ? new ErasureRefusal.NoRecordChosen() : new ErasureRefusal.NobodyWouldRemain();
        }

        var rest = new PersonList(kept, [.. problems.Where(problem => !rows.Contains(problem.Row))], [], [.. current.Summary.Filled.Keys]);
        var list = await CheckAsync(study, rest);
        var traces = await FindTracesAsync(study, agency, erased);

        await using var transaction = await db.Database.BeginTransactionAsync();
        if (await submissions.TryAddVersionAsync(study, agency, list, current) is not { } next)
        {
            return new ErasureRefusal.ListChanged();
        }

        await EraseEarlierVersionsAsync(next);
        await EraseTypedAsync(study, agency, traces);
        await CarryChecksOverAsync(study, current, next, rows, traces);
        await db.ForgetLinksAsync(study.Id, traces.Matches);
        await db.ForgetUnsavedAsync(keys, agency, erased);
        audit.Record(new ErasureEvent.PersonErased(agency.Name, next.Version), study.Id, agency.Id);
        await db.CommitErasureAsync();
        return null;
    }

    private RecordMarker MarkerFor(Study study) => new(keys.CipherFor(study), study.Identifiers);

    private Task<Submission?> CurrentAsync(Agency agency) =>
        db.Submissions.SingleOrDefaultAsync(row => row.AgencyId == agency.Id && row.Status == SubmissionStatus.Current);

    private async Task<CheckedList> CheckAsync(Study study, PersonList list)
    {
        var rules = (await collections.SettingsAsync(study)).RulesFor(study);
        ListSummary Summarise() => ListSummaries.Compute(list.Records, list.Fields, study.Identifiers, rules);
        return CheckedList.Create(Guid.CreateVersion7(), list, Summarise, keys.CipherFor(study));
    }

    /// <summary>Corrections and decisions know the person as they were spelt at the time, so earlier versions are searched too.</summary>
    private async Task<Traces> FindTracesAsync(Study study, Agency agency, PersonRecord[] erased)
    {
        var marker = MarkerFor(study);
        var references = erased.Select(record => record.Ref).ToHashSet();
        var marks = erased.Select(record => marker.Mark(agency.Id, record)).ToList();
        var likenesses = marks.SelectMany(mark => mark.Likenesses).ToHashSet();
        foreach (var version in (await submissions.VersionsAsync(agency)).Where(version => version.Status == SubmissionStatus.Replaced))
        {
            // A reference that is only a row number may have been someone else's in that version, so the identifiers must agree too.
            marks.AddRange(
                from record in (await stored.ReadAsync(study, version.Id)).Records
                where references.Contains(record.Ref)
                let mark = marker.Mark(agency.Id, record)
                where record.Ref != $"{record.Row}" || likenesses.Overlaps(mark.Likenesses)
                select mark);
        }

        return new Traces(references, [.. marks.Select(mark => mark.Identity)], likenesses);
    }

    private async Task EraseEarlierVersionsAsync(Submission next)
    {
        await db.RecordBatches.Where(row => row.Submission.AgencyId == next.AgencyId && row.SubmissionId != next.Id).ExecuteDeleteAsync();
        await db.Uploads.Where(upload => upload.AgencyId == next.AgencyId).ExecuteDeleteAsync();
        await db.RememberedColumns.Where(columns => columns.AgencyId == next.AgencyId).ExecuteDeleteAsync();
        await db.Submissions.Where(row => row.AgencyId == next.AgencyId && row.Status == SubmissionStatus.Replaced)
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.Status, SubmissionStatus.Erased));
    }

    private async Task EraseTypedAsync(Study study, Agency agency, Traces traces)
    {
        var cipher = keys.CipherFor(study);
        var typed = await db.TypedRecords.Where(record => record.AgencyId == agency.Id).ToListAsync();
        db.TypedRecords.RemoveRange(typed.Where(row => traces.References.Contains(cipher.OpenJson<PersonRecord>(row.Sealed, row.Id).Ref)));
    }

    /// <summary>Everyone else keeps their row, so what the agency was asked and has answered about them moves to the new version.</summary>
    private async Task CarryChecksOverAsync(Study study, Submission current, Submission next, IReadOnlyCollection<int> rows, Traces traces)
    {
        var cipher = keys.CipherFor(study);
        foreach (var check in await db.RecordChecks.Where(row => row.Submission.AgencyId == current.AgencyId).ToListAsync())
        {
            var correction = check.SealedCorrection is { } bytes ? cipher.OpenJson<Correction>(bytes, check.SubmissionId) : null;
            if (check.SubmissionId == current.Id)
            {
                db.RecordChecks.Remove(check);
                if (!rows.Contains(check.Row))
                {
                    db.RecordChecks.Add(check.CopyFor(next.Id, correction is null ? null : cipher.SealJson(correction, next.Id)));
                }
            }
            else if ((correction is not null && traces.Identities.Contains(correction.Identity)) || traces.Matches(check.Traced))
            {
                db.RecordChecks.Remove(check);
            }
        }
    }

    /// <summary>What the person can be recognised by outside the list itself. Fingerprints differ from agency to agency.</summary>
    private sealed record Traces(HashSet<string> References, HashSet<long> Identities, HashSet<long> Likenesses)
    {
        public bool Matches(RecordMark? mark) =>
            mark is not null && (Identities.Contains(mark.Identity) || Likenesses.Overlaps(mark.Likenesses));
    }
}
