using System.Security.Cryptography;
using System.Text;
using Crc.Analysis;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Tables;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Analyses;

/// <param name="Residents">The study's population table or, failing that, the total in its definition.</param>
internal sealed record Populations(PopulationTable? Residents, PopulationTable? Standard)
{
    /// <summary>Changes whenever either population does, so that an analysis can tell that its rates are out of date.</summary>
    public string Fingerprint() => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(StoredJson.Write(this))));
}

internal sealed class StudyPopulations(PortalDb db, Collections collections, AuditTrail audit)
{
    /// <summary>Enough for single years of age, by sex, in a hundred areas.</summary>
    private const int MaxGroups = 25_000;

    public async Task<Populations> CurrentAsync(Study study)
    {
        var tables = await TablesAsync(study);
        var total = study.Population is { } people ? PopulationTable.FromTotal(people) : null;
        var residents = tables.GetValueOrDefault(PopulationKind.Residents) is { } table
            ? Rename(table, (await collections.SettingsAsync(study)).Renamings)
            : total;
        return new(residents, tables.GetValueOrDefault(PopulationKind.Standard));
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

    /// <summary>Two areas that have been merged are divided by the population of both.</summary>
    private static PopulationTable Rename(PopulationTable table, IReadOnlyList<Renaming> all)
    {
        var renamings = new Renamings(all);
        var renamed = all.Select(renaming => renaming.Variable).Distinct().ToList();
        var columns = renamed.ToLookup(variable => Denominators.ColumnOf(variable, [.. all.Select(renaming => renaming.From)], table));
        string Rename(string level, int column) =>
            columns[column].FirstOrDefault() is { } variable ? renamings.Apply(variable, level) : level;

        return table with { Groups = [.. table.Groups.Select(group => group with { Levels = [.. group.Levels.Select(Rename)] })] };
    }
}
