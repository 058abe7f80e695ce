using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Data.Audit;
using Crc.Data.Encryption;
using Crc.Data.Import;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Submissions;

internal sealed record RegisterEntry(Guid Id, PersonRecord Record);

/// <summary>Records that are typed in one at a time. They are submitted as a file, by the same way as any other list.</summary>
internal sealed class TypedRegister(
    PortalDb db, Collections collections, ListSubmissions submissions, Uploads uploads, StudyKeys keys,
    AuditTrail audit, TimeProvider clock)
{
    public async Task<int> CountAsync(Agency agency) => await (await OwnAsync(agency)).CountAsync();

    /// <summary>The entries in the order typed. The look is audited.</summary>
    public async Task<List<RegisterEntry>> ShowAsync(Study study, Agency agency)
    {
        var entries = await EntriesAsync(study, agency);
        if (entries.Count > 0)
        {
            await audit.RecordNowAsync(new SubmissionEvent.RegisterViewed(agency.Name), study.Id, agency.Id);
        }

        return entries;
    }

    public async Task AddAsync(Study study, Agency agency, Guid id, PersonRecord record)
    {
        db.TypedRecords.Add(new TypedRecord
        {
            Id = id,
            AgencyId = agency.Id,
            IsOnBehalf = await submissions.IsOnBehalfAsync(agency),
            TypedAt = clock.Now(),
            Sealed = keys.CipherFor(study).SealJson(record, id),
        });
        audit.Record(new SubmissionEvent.RecordTyped(agency.Name), study.Id, agency.Id);
        await db.TrySaveChangesAsync();
    }

    public async Task RemoveAsync(Agency agency, Guid id)
    {
        if (await (await OwnAsync(agency)).SingleOrDefaultAsync(record => record.Id == id) is { } record)
        {
            db.TypedRecords.Remove(record);
            audit.Record(new SubmissionEvent.TypedRecordRemoved(agency.Name), agency.StudyId, agency.Id);
            await db.TrySaveChangesAsync();
        }
    }

    /// <returns>The id of the upload that is then checked and confirmed.</returns>
    public async Task<Outcome<Guid>> StartUploadAsync(Study study, Agency agency)
    {
        var entries = await EntriesAsync(study, agency);
        if (entries.Count == 0)
        {
            return new SubmissionRefusal.NothingTyped();
        }

        var columns = (await collections.RequestAsync(study)).Columns;
        var rows = entries.Select(entry => columns.Select(column => column.ValueIn(entry.Record)));
        var file = SafeCsv.ForDownload(rows.Prepend(columns.Select(column => column.Key)));
        return await uploads.StartAsync(study, agency, fileName: null, file);
    }

    private async Task<IQueryable<TypedRecord>> OwnAsync(Agency agency)
    {
        var isOnBehalf = await submissions.IsOnBehalfAsync(agency);
        return db.TypedRecords.Where(record => record.AgencyId == agency.Id && record.IsOnBehalf == isOnBehalf);
    }

    private async Task<List<RegisterEntry>> EntriesAsync(Study study, Agency agency)
    {
        var own = await OwnAsync(agency);
        var rows = await own.OrderBy(record => record.TypedAt).ThenBy(record => record.Id).AsNoTracking().ToListAsync();
        var cipher = keys.CipherFor(study);
        return [.. rows.Select(row => new RegisterEntry(row.Id, cipher.OpenJson<PersonRecord>(row.Sealed, row.Id)))];
    }
}
