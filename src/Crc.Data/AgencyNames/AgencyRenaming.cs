using System.Linq.Expressions;
using System.Text.RegularExpressions;
using Crc.Analysis;
using Crc.Data.Analyses;
using Crc.Data.Analyses.Pooling;
using Crc.Data.Audit;
using Crc.Data.Jobs;
using Crc.Data.Linkage;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.AgencyNames;

/// <summary>
/// Changes an agency's names, and with them the labels in the study's tables, linkages and analyses. No figure changes, so nothing goes
/// out of date. Published reports and the audit trail keep the names that they had.
/// </summary>
internal sealed class AgencyRenaming(PortalDb db, StudyTeam team, AuditTrail audit)
{
    /// <summary>A shorter name, such as A, could be an ordinary word in the name of an analysis.</summary>
    private const int MinDistinctiveLength = 2;

    /// <param name="code">The short name. If it is null or unchanged, one that was made from the old name follows the new name.</param>
    public async Task<Refusal?> ChangeAsync(Agency agency, string name, string? code, string? description)
    {
        var agencies = await team.AgenciesAsync(agency.StudyId);
        var taken = agencies.Where(other => other.Id != agency.Id).Select(other => other.Code).ToList();
        if (code is null || code == agency.Code)
        {
            var follows = name != agency.Name && agency.Code == ShortNames.Create(agency.Name, taken);
            code = follows ? ShortNames.Create(name, taken) : agency.Code;
        }

        var refusal = taken.Contains(code, StringComparer.OrdinalIgnoreCase) ? new TeamRefusal.ShortNameTaken(code)
            : code == agency.Code ? null
            : await ChangeShortNameAsync(agency, code);
        if (refusal is not null)
        {
            db.ChangeTracker.Clear();
            return refusal;
        }

        await ChangeNameAsync(agency, name);
        agency.Description = description;
        audit.Record(new TeamEvent.AgencyChanged(name), agency.StudyId, agency.Id);
        return await db.TrySaveChangesAsync() ? null : new TeamRefusal.ShortNameTaken(code);
    }

    private async Task ChangeNameAsync(Agency agency, string name)
    {
        if (await db.FinalChecks.FindAsync(agency.StudyId) is { } checks)
        {
            var renamed = checks.Results.Agencies.Select(each => each.AgencyName == agency.Name ? each with { AgencyName = name } : each);
            Change(checks, row => row.Results, results => results with { Agencies = [.. renamed] });
        }

        agency.Name = name;
        foreach (var run in await db.LinkageRuns.Where(run => run.StudyId == agency.StudyId).ToListAsync())
        {
            run.UseCurrentNames([agency]);
        }
    }

    private async Task<Refusal?> ChangeShortNameAsync(Agency agency, string code)
    {
        // Work under way has read the old name, and would store it.
        var jobs = db.Jobs.Where(job => job.StudyId == agency.StudyId);
        if (await jobs.AnyAsync(job => job.Status == JobStatus.Waiting || job.Status == JobStatus.Running))
        {
            return new TeamRefusal.WorkUnderWay();
        }

        var renaming = new ListRenaming(agency.Code, code);
        await RenameInLinkagesAsync(agency.StudyId, renaming);
        await RenameInAnalysesAsync(agency, code, renaming);
        audit.Record(new TeamEvent.ShortNameChanged(agency.Code, code), agency.StudyId, agency.Id);
        agency.Code = code;
        return renaming.Collides ? new TeamRefusal.ShortNameInUse(code) : null;
    }

    private async Task RenameInLinkagesAsync(Guid studyId, ListRenaming renaming)
    {
        foreach (var run in await db.LinkageRuns.Where(run => run.StudyId == studyId).ToListAsync())
        {
            Change(run, row => row.Summary, renaming.Apply);
            if (await db.StoredPeople.SingleOrDefaultAsync(row => row.RunId == run.Id) is { } people)
            {
                Change(people, row => row.Histories, histories => StoredPeople.RenameLists(histories, renaming.Apply));
            }
        }

        foreach (var decision in await db.Decisions.Where(decision => decision.StudyId == studyId).ToListAsync())
        {
            Change(decision, row => row.Description, renaming.Apply);
        }
    }

    private async Task RenameInAnalysesAsync(Agency agency, string code, ListRenaming renaming)
    {
        string RenameInText(string name) =>
            agency.Code.Length >= MinDistinctiveLength ? Regex.Replace(name, $@"\b{Regex.Escape(agency.Code)}\b", code) : name;

        foreach (var table in await db.StudyTables.Where(table => table.StudyId == agency.StudyId).ToListAsync())
        {
            Change(table, row => row.Table, renaming.Apply);
        }

        foreach (var analysis in await db.Analyses.Where(analysis => analysis.StudyId == agency.StudyId).ToListAsync())
        {
            Change(analysis, row => row.Findings, renaming.Apply);
            Change(analysis, row => row.Gist, renaming.Apply);
            Change(analysis, row => row.Name, RenameInText);
            Change(analysis, row => row.Findings, findings => findings is PooledFindings pool ? pool.RenameInputs(RenameInText) : findings);
            if (await db.ModelArchives.FindAsync(analysis.Id) is { } archive)
            {
                var renamed = ModelArchive.Compress(analysis.Id, [.. archive.Decompress().Select(renaming.Apply)]);
                Change(archive, row => row.GzippedJson, _ => renamed.GzippedJson);
            }
        }
    }

    /// <summary>These properties have no setters, because nothing else may change them.</summary>
    private void Change<TRow, TValue>(TRow row, Expression<Func<TRow, TValue>> property, Func<TValue, TValue> change)
        where TRow : class
    {
        var stored = db.Entry(row).Property(property);
        stored.CurrentValue = change(stored.CurrentValue);
    }
}
