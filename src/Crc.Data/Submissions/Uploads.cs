using Crc.Analysis;
using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Encryption;
using Crc.Data.Import.Files;
using Crc.Data.Import.Lists;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Submissions;

/// <summary>An upload, decrypted for the length of one request.</summary>
internal sealed record Draft(Guid Id, UploadAnswers Answers, byte[] File, ListRequest Request)
{
    public Outcome<ListLayout> FindLayout() => ListLayout.Find(File, Request, Answers.Choices);
}

/// <summary>Holds a file, encrypted, from its upload until it is confirmed or abandoned.</summary>
internal sealed class Uploads(
    PortalDb db, Collections collections, ListSubmissions submissions, StudyKeys keys, Actor actor, AuditTrail audit, TimeProvider clock)
{
    /// <summary>Takes the place of this person's earlier upload for the agency. A file that cannot be read at all is not stored.</summary>
    /// <param name="fileName">Null for records that were typed in.</param>
    /// <param name="templateHeadings">The template's headings in the uploader's language, which the reader may not know.</param>
    public async Task<Outcome<Guid>> StartAsync(
        Study study, Agency agency, string? fileName, byte[] file, params IEnumerable<KeyValuePair<string, ColumnUse>> templateHeadings)
    {
        var cipher = keys.CipherFor(study);
        var remembered = fileName is null ? null : await db.RememberedColumns.FindAsync(agency.Id);
        var columns = remembered is null ? [] : cipher.OpenJson<Dictionary<string, ColumnUse>>(remembered.Sealed, agency.Id);
        foreach (var (heading, use) in templateHeadings.Where(column => HeadingVocabulary.FindRole(column.Key) != column.Value.Role))
        {
            columns.TryAdd(heading, use);
        }

        var answers = new UploadAnswers(fileName, (fileName is null ? ListChoices.ForTypedRecords : new()) with { Columns = columns });
        var draft = new Draft(Guid.CreateVersion7(), answers, file, await RequestAsync(study));
        if (draft.FindLayout().Refusal is { } refusal)
        {
            return refusal;
        }

        await using var transaction = await db.Database.BeginTransactionAsync();
        await db.Uploads.Where(upload => upload.AgencyId == agency.Id && upload.AccountId == actor.Id).ExecuteDeleteAsync();
        db.Uploads.Add(new Upload
        {
            Id = draft.Id,
            AgencyId = agency.Id,
            AccountId = actor.Id,
            ExpiresAt = clock.Now() + Upload.Lifetime,
            SealedAnswers = cipher.SealJson(draft.Answers, draft.Id),
            SealedFile = cipher.Seal(file, draft.Id),
        });
        audit.Record(new SubmissionEvent.UploadStarted(agency.Name), study.Id, agency.Id);
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        return draft.Id;
    }

    public Task<Guid?> UnfinishedAsync(Agency agency) => Own(agency).Select(upload => (Guid?)upload.Id).FirstOrDefaultAsync();

    /// <summary>The size of the stored file in bytes, without fetching it. It is 0 if the upload has gone.</summary>
    public Task<int> MeasureAsync(Agency agency, Guid uploadId) =>
        Own(agency).Where(upload => upload.Id == uploadId).Select(upload => upload.SealedFile.Length).SingleOrDefaultAsync();

    public async Task<Draft?> OpenAsync(Study study, Agency agency, Guid uploadId)
    {
        if (await Own(agency).AsNoTracking().SingleOrDefaultAsync(row => row.Id == uploadId) is not { } upload)
        {
            return null;
        }

        var cipher = keys.CipherFor(study);
        var answers = cipher.OpenJson<UploadAnswers>(upload.SealedAnswers, uploadId);
        return new Draft(uploadId, answers, cipher.Open(upload.SealedFile, uploadId), await RequestAsync(study));
    }

    public Task AnswerAsync(Study study, Draft draft, ListChoices choices)
    {
        var answers = keys.CipherFor(study).SealJson(draft.Answers with { Choices = choices }, draft.Id);
        return db.Uploads
            .Where(upload => upload.Id == draft.Id)
            .ExecuteUpdateAsync(row => row.SetProperty(old => old.SealedAnswers, answers));
    }

    public async Task<Outcome<Receipt>> ConfirmAsync(Study study, Agency agency, Draft draft, CheckedList list)
    {
        // The removal is left pending, so that the file goes in the transaction that stores its records. It needs only the id.
        db.Uploads.Remove(new Upload
        {
            Id = draft.Id,
            AgencyId = agency.Id,
            AccountId = actor.Id,
            ExpiresAt = default,
            SealedAnswers = [],
            SealedFile = [],
        });
        if (draft.Answers.FileName is not null)
        {
            await RememberAsync(study, agency, draft);
        }

        return await submissions.SubmitAsync(study, agency, list);
    }

    public async Task AbandonAsync(Agency agency, Guid uploadId)
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        if (await Own(agency).Where(upload => upload.Id == uploadId).ExecuteDeleteAsync() > 0)
        {
            audit.Record(new SubmissionEvent.UploadAbandoned(agency.Name), agency.StudyId, agency.Id);
            await db.SaveChangesAsync();
            await transaction.CommitAsync();
        }
    }

    public Task<int> DeleteExpiredAsync(CancellationToken cancellation)
    {
        var now = clock.Now();
        return db.Uploads.Where(upload => upload.ExpiresAt <= now).ExecuteDeleteAsync(cancellation);
    }

    private async Task<ListRequest> RequestAsync(Study study)
    {
        var rules = (await collections.SettingsAsync(study)).RulesFor(study);
        return await collections.RequestAsync(study) with { Rules = RuleColumns.FindRules(rules) };
    }

    private IQueryable<Upload> Own(Agency agency)
    {
        var now = clock.Now();
        return db.Uploads.Where(upload => upload.AgencyId == agency.Id && upload.AccountId == actor.Id && upload.ExpiresAt > now);
    }

    /// <summary>A column that was unused only because the study did not ask for it is not remembered: the study may ask later.</summary>
    private async Task RememberAsync(Study study, Agency agency, Draft draft)
    {
        var wanted = draft.Request.Uses.Select(use => use.Role).ToHashSet();
        var columns = draft.Answers.Choices.Columns
            .Where(column => column.Value != ColumnUse.Ignored
                || HeadingForms.IsBareName(column.Key)
                || (HeadingForms.NamesContact(column.Key) && wanted.Contains(ColumnRole.EventDate))
                || (HeadingForms.FindRole(column.Key) is { } role && wanted.Contains(role))
                || draft.Request.Categories.Any(category => CellText.AreAlike(category.Name, column.Key)))
            .ToDictionary();
        var row = await db.RememberedColumns.FindAsync(agency.Id)
            ?? db.RememberedColumns.Add(new() { AgencyId = agency.Id, Sealed = [] }).Entity;
        row.Sealed = keys.CipherFor(study).SealJson(columns, agency.Id);
    }
}
