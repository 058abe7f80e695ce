using Crc.Analysis;
using Crc.Analysis.Tables;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Analyses;

internal sealed class StudyTables(PortalDb db, Collections collections, AuditTrail audit, TimeProvider clock)
{
    public IQueryable<StudyTable> NewestFirst(Study study) =>
        db.StudyTables.AsNoTracking().Where(table => table.StudyId == study.Id).OrderByDescending(table => table.Version);

    public async Task<Outcome<StudyTable>> SaveAsync(Study study, CaptureTable table)
    {
        if (study.Source != StudySource.Table)
        {
            return new StudyTableRefusal.StudyLinksLists();
        }

        if (table.Observed == 0)
        {
            return new StudyTableRefusal.NobodyCounted();
        }

        // A table is taken as it is given, without the merges that were made in the last one.
        if (await collections.SettingsAsync(study) is { Renamings: not [] } settings)
        {
            await collections.StageAsync(study, settings with { Renamings = [], GivenTableVersion = null });
        }

        var saved = await StageAsync(study, table);
        audit.Record(new StudyTableEvent.Saved(saved.Version, table.Observed, table.Lists.Count), study.Id);
        return await db.TrySaveChangesAsync() ? saved : new StudyTableRefusal.ConcurrentChange();
    }

    /// <summary>Adds the next version without saving, for a caller that records its own audit event.</summary>
    public async Task<StudyTable> StageAsync(Study study, CaptureTable table)
    {
        var version = await NewestFirst(study).Select(row => row.Version).FirstOrDefaultAsync() + 1;
        return db.StudyTables.Add(new() { StudyId = study.Id, Version = version, Table = table, CreatedAt = clock.Now() }).Entity;
    }
}
