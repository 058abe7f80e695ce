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
        var changesWhoCounts = await StageAsync(study, settings);
        audit.Record(
            changesWhoCounts ? new CollectionSettingsEvent.RulesChanged() : new CollectionSettingsEvent.RequestChanged(), study.Id);
        return await db.TrySaveChangesAsync() ? null : new CollectionSettingsRefusal.ConcurrentChange();
    }

    /// <summary>Changes the settings without saving, for a caller that records its own audit event.</summary>
    /// <returns>Whether the change makes the study's linkage out of date.</returns>
    public async Task<bool> StageAsync(Study study, CollectionSettings settings)
    {
        var row = await db.Collections.FindAsync(study.Id) ?? db.Collections.Add(new() { StudyId = study.Id, Settings = new() }).Entity;
        var changesWhoCounts = StoredJson.Write(row.Settings.RulesFor(study)) != StoredJson.Write(settings.RulesFor(study));
        if (changesWhoCounts)
        {
            db.Attach(study).Entity.Revision++;
        }

        row.Settings = settings;
        return changesWhoCounts;
    }

    /// <summary>A stored record has only the identifiers that were asked for, so they cannot change while any record is held.</summary>
    public async Task<bool> AreIdentifiersFixedAsync(Study study) =>
        await db.Submissions.AnyAsync(row => row.StudyId == study.Id && row.Status == SubmissionStatus.Current)
        || await db.TypedRecords.AnyAsync(row => row.Agency.StudyId == study.Id);

    public async Task<Refusal?> ChangeIdentifiersAsync(Study study, IdentifierScheme scheme)
    {
        if (await AreIdentifiersFixedAsync(study))
        {
            return new CollectionSettingsRefusal.IdentifiersFixed();
        }

        db.Attach(study).Entity.Identifiers = scheme;
        study.Revision++;
        audit.Record(new CollectionSettingsEvent.IdentifiersChanged(scheme.Fields), study.Id);
        await db.SaveChangesAsync();
        return null;
    }
}
