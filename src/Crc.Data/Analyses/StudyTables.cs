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
            return new Refusal("This study makes its table by linking lists. Create a study that starts from a table instead.");
        }

        if (table.Observed == 0)
        {
            return new Refusal("The table counts nobody. Give the number of people on each combination of lists.");
        }

        var version = await NewestFirst(study).Select(row => row.Version).FirstOrDefaultAsync() + 1;
        var saved = new StudyTable { StudyId = study.Id, Version = version, Table = table, CreatedAt = clock.Now() };
        db.StudyTables.Add(saved);
        audit.Record(
            "table.saved",
            study.Id,
            $"Saved version {version} of the table: {OldFormat.People(table.Observed)} on {table.Lists.Count} lists.");
        return await db.TrySaveChangesAsync()
            ? saved
            : new Refusal("Someone else saved a table at the same moment. Look at theirs, then try again.");
    }
}
