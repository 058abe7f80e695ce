using Crc.Analysis;
using Crc.Analysis.Tables;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Analyses;

internal sealed class StudyTables(PortalDb db, AuditTrail audit, TimeProvider clock)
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

        var version = await NewestFirst(study).Select(row => row.Version).FirstOrDefaultAsync() + 1;
        var saved = new StudyTable { StudyId = study.Id, Version = version, Table = table, CreatedAt = clock.Now() };
        db.StudyTables.Add(saved);
        audit.Record(new StudyTableEvent.Saved(version, table.Observed, table.Lists.Count), study.Id);
        return await db.TrySaveChangesAsync() ? saved : new StudyTableRefusal.ConcurrentChange();
    }
}
