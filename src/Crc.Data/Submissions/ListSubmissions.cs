using Crc.Analysis;
using Crc.Analysis.Inclusion;
using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Closing;
using Crc.Data.Encryption;
using Crc.Data.Import.Lists;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Submissions;

/// <param name="IsNew">False when the study already had these very records, and nothing was stored.</param>
internal sealed record Receipt(Submission Submission, bool IsNew);

/// <summary>Submits, replaces and withdraws an agency's list.</summary>
internal sealed class ListSubmissions(
    PortalDb db, Collections collections, StudyKeys keys, Actor actor, AuditTrail audit, TimeProvider clock)
{
    /// <summary>The newest first.</summary>
    public Task<List<Submission>> VersionsAsync(Agency agency) => db.Submissions
        .Where(submission => submission.AgencyId == agency.Id)
        .Include(submission => submission.SubmittedBy)
        .OrderByDescending(submission => submission.Version)
        .AsNoTracking()
        .ToListAsync();

    public async Task<bool> IsOnBehalfAsync(Agency agency) =>
        !await db.Memberships.AnyAsync(member => member.AccountId == actor.Id && member.AgencyId == agency.Id);

    /// <summary>The whole journey in one step, for a file that raises no question.</summary>
    public async Task<Outcome<Receipt>> SubmitFileAsync(Study study, Agency agency, byte[] file)
    {
        var reading = ListReader.Read(file, await collections.RequestAsync(study), new ListChoices());
        return reading.IsRefused ? reading.Refusal
            : reading.Value is PersonList list ? await SubmitAsync(study, agency, await CheckAsync(study, Guid.CreateVersion7(), list))
            : new SubmissionRefusal.AmbiguousFile();
    }

    public async Task<CheckedList> CheckAsync(Study study, Guid id, PersonList list)
    {
        var settings = await collections.SettingsAsync(study);
        var fields = settings.FieldsFor(study);
        var rules = settings.RulesFor(study);
        return CheckedList.Create(
            id, list, () => ListSummaries.Compute(list.Records, fields, study.Identifiers, rules), keys.CipherFor(study));
    }

    /// <summary>Saves the list, and whatever other changes are pending, in one transaction.</summary>
    public async Task<Outcome<Receipt>> SubmitAsync(Study study, Agency agency, CheckedList list)
    {
        var latest = await LatestAsync(agency);
        if (Holds(latest, list))
        {
            await db.TrySaveChangesAsync();
            return new Receipt(latest!, IsNew: false);
        }

        if (await TryStoreAsync(study, agency, list, latest) is { } stored)
        {
            return new Receipt(stored, IsNew: true);
        }

        // Another request took this version's number. After a double click, it stored the same records.
        latest = await LatestAsync(agency);
        return Holds(latest, list) ? new Receipt(latest!, IsNew: false) : new SubmissionRefusal.ChangedMeanwhile();
    }

    /// <summary>Erases every record that the portal holds for the agency. The versions' dates and summaries stay.</summary>
    /// <returns>False if the given version is no longer the current one.</returns>
    public async Task<bool> WithdrawAsync(Agency agency, Guid submissionId)
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        var versions = db.Submissions.Where(submission => submission.AgencyId == agency.Id);
        var current = versions.Where(submission => submission.Id == submissionId && submission.Status == SubmissionStatus.Current);
        if (await current.ExecuteUpdateAsync(row => row.SetProperty(old => old.Status, SubmissionStatus.Withdrawn)) == 0)
        {
            return false;
        }

        await versions.ExecuteUpdateAsync(row => row.SetProperty(old => old.Status, SubmissionStatus.Withdrawn));
        await db.RecordBatches.Where(batch => batch.Submission.AgencyId == agency.Id).ExecuteDeleteAsync();
        await db.TypedRecords.Where(record => record.AgencyId == agency.Id).ExecuteDeleteAsync();
        await db.Uploads.Where(upload => upload.AgencyId == agency.Id).ExecuteDeleteAsync();
        await db.RememberedColumns.Where(columns => columns.AgencyId == agency.Id).ExecuteDeleteAsync();
        await db.RecordChecks.Where(check => check.Submission.AgencyId == agency.Id).ExecuteDeleteAsync();
        await db.ForgetLinksAsync(agency.StudyId, mark => mark.AgencyId == agency.Id);
        await db.ForgetUnsavedAsync(keys, agency, erased: []);
        audit.Record(new SubmissionEvent.Withdrawn(agency.Name), agency.StudyId, agency.Id);
        await db.CommitErasureAsync();
        return true;
    }

    /// <summary>Stores the list, and whatever other changes are pending, inside the caller's transaction.</summary>
    /// <returns>Null if another version has arrived since the latest was read, or the study has closed.</returns>
    public async Task<Submission?> TryAddVersionAsync(Study study, Agency agency, CheckedList list, Submission? latest)
    {
        var submission = new Submission
        {
            Id = list.Id,
            StudyId = study.Id,
            AgencyId = agency.Id,
            Version = (latest?.Version ?? 0) + 1,
            SubmittedAt = clock.Now(),
            SubmittedById = actor.Id,
            IsOnBehalf = await IsOnBehalfAsync(agency),
            Fingerprint = list.Fingerprint,
            RowsWithProblems = list.RowsWithProblems,
            Summary = list.Summary,
            SummaryRevision = study.Revision,
        };
        if (latest is { Status: SubmissionStatus.Current })
        {
            latest.Status = SubmissionStatus.Replaced;
        }

        db.Submissions.Add(submission);
        if (!await db.HoldOpenAsync(study.Id) || !await db.TrySaveChangesAsync())
        {
            db.ChangeTracker.Clear();
            return null;
        }

        await db.LoadAsync(list.Batches);
        return submission;
    }

    private static bool Holds(Submission? latest, CheckedList list) =>
        latest is { Status: SubmissionStatus.Current } && latest.Fingerprint == list.Fingerprint;

    private Task<Submission?> LatestAsync(Agency agency) =>
        db.Submissions.Where(row => row.AgencyId == agency.Id).OrderByDescending(row => row.Version).FirstOrDefaultAsync();

    private async Task<Submission?> TryStoreAsync(Study study, Agency agency, CheckedList list, Submission? latest)
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        if (await TryAddVersionAsync(study, agency, list, latest) is not { } submission)
        {
            return null;
        }

        var confirmed = new SubmissionEvent.Confirmed(agency.Name, submission.Version, list.Summary.Records, submission.IsOnBehalf);
        await audit.RecordNowAsync(confirmed, study.Id, agency.Id);
        await transaction.CommitAsync();
        return submission;
    }
}
