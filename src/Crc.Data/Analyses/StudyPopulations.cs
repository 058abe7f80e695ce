using System.Security.Cryptography;
using System.Text;
using Crc.Analysis;
using Crc.Analysis.Prevalence;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Analyses;

/// <param name="Residents">The study's population table or, failing that, the total in its definition.</param>
internal sealed record Populations(PopulationTable? Residents, PopulationTable? Standard)
{
    /// <summary>Changes whenever either population does, so that an analysis can tell that its rates are out of date.</summary>
    public string Fingerprint() => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(StoredJson.Write(this))));
}

internal sealed class StudyPopulations(PortalDb db, AuditTrail audit)
{
    /// <summary>Enough for single years of age, by sex, in a hundred areas.</summary>
    private const int MaxGroups = 25_000;

    public async Task<Populations> CurrentAsync(Study study)
    {
        var tables = await TablesAsync(study);
        var total = study.Population is { } people ? PopulationTable.FromTotal(people) : null;
        return new(tables.GetValueOrDefault(PopulationKind.Residents) ?? total, tables.GetValueOrDefault(PopulationKind.Standard));
    }

    public Task<Dictionary<PopulationKind, PopulationTable>> TablesAsync(Study study) =>
        db.StudyPopulations.AsNoTracking().Where(row => row.StudyId == study.Id).ToDictionaryAsync(row => row.Kind, row => row.Table);

    public async Task<Refusal?> SaveAsync(Study study, PopulationKind kind, PopulationTable table)
    {
        if (table.Groups.Count > MaxGroups)
        {
            return new StudyPopulationRefusal.TooManyGroups(MaxGroups);
        }

        if (kind == PopulationKind.Standard && StandardPopulation.FromTable(table).Refusal is { } refusal)
        {
            return refusal;
        }

        if (await db.StudyPopulations.FindAsync(study.Id, kind) is { } current)
        {
            current.Table = table;
        }
        else
        {
            db.StudyPopulations.Add(new() { StudyId = study.Id, Kind = kind, Table = table });
        }

        audit.Record(new StudyPopulationEvent.Saved(kind, table.Total()), study.Id);
        return await db.TrySaveChangesAsync() ? null : new StudyPopulationRefusal.ConcurrentChange();
    }

    public async Task RemoveAsync(Study study, PopulationKind kind)
    {
        if (await db.StudyPopulations.FindAsync(study.Id, kind) is { } current)
        {
            db.StudyPopulations.Remove(current);
            audit.Record(new StudyPopulationEvent.Removed(kind), study.Id);
            await db.TrySaveChangesAsync();
        }
    }
}
