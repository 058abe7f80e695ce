using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Data.Audit;
using Crc.Data.Import.Lists;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Submissions;

/// <summary>Reads and changes what a study asks for.</summary>
internal sealed class Collections(PortalDb db, AuditTrail audit, TimeProvider clock)
{
    public async Task<CollectionSettings> SettingsAsync(Study study) => (await db.Collections.FindAsync(study.Id))?.Settings ?? new();

    public async Task<ListRequest> RequestAsync(Study study) =>
        (await SettingsAsync(study)).RequestFor(study, DateOnly.FromDateTime(clock.Now()));

    public async Task<Refusal?> ChangeAsync(Study study, CollectionSettings settings)
    {
        var row = await db.Collections.FindAsync(study.Id) ?? db.Collections.Add(new() { StudyId = study.Id, Settings = new() }).Entity;
        var changesWhoCounts = StoredJson.Write(row.Settings.RulesFor(study)) != StoredJson.Write(settings.RulesFor(study));
        if (changesWhoCounts)
        {
            db.Attach(study).Entity.Revision++;
        }

        row.Settings = settings;
        audit.Record(
            "collection.changed", study.Id, changesWhoCounts ? "Changed the inclusion rules." : "Changed what agencies are asked for.");
        return await db.TrySaveChangesAsync()
            ? null
            : new Refusal("Someone else changed these settings just now. Check them, and save again.");
    }

    /// <summary>Records have been cut down to the scheme for good, so it cannot change while the portal holds any.</summary>
    public async Task<bool> AreIdentifiersFixedAsync(Study study) =>
        await db.Submissions.AnyAsync(row => row.StudyId == study.Id && row.Status == SubmissionStatus.Current)
        || await db.TypedRecords.AnyAsync(row => row.Agency.StudyId == study.Id);

    public async Task<Refusal?> ChangeIdentifiersAsync(Study study, IdentifierScheme scheme)
    {
        if (await AreIdentifiersFixedAsync(study))
        {
            return new Refusal("The identifiers cannot change, because records have arrived. Every list would have to be withdrawn first.");
        }

        db.Attach(study).Entity.Identifiers = scheme;
        study.Revision++;
        audit.Record(
            "identifiers.changed", study.Id, $"Set the identifiers to: {string.Join(", ", scheme.Fields.Select(field => field.OldLabel()))}.");
        await db.SaveChangesAsync();
        return null;
    }
}
