using Crc.Analysis.Fitting;
using Crc.Analysis.Tables;
using Crc.Data.Analyses.Pooling;
using Crc.Data.Audit;
using Crc.Data.Linkage;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Analyses;

/// <param name="OutOfDate">What has changed since it was run; null if nothing has.</param>
internal sealed record AnalysisSummary(Guid Id, string Name, Gist Gist, string CreatedBy, DateTime CreatedAt, AnalysisChange? OutOfDate);

/// <summary>Where a study's estimation stands.</summary>
/// <param name="Source">Null while there is no table or linkage to analyse.</param>
/// <param name="All">The newest first.</param>
/// <param name="Mark">The latest choice of a result, if one was made.</param>
/// <param name="Plans">The planner's forecasts, the newest first. They are not among <paramref name="All"/>.</param>
/// <param name="PublishedId">The analysis behind the latest report, if there is one.</param>
internal sealed record AnalysisStatus(
    SourceStatus? Source, IReadOnlyList<AnalysisSummary> All, ResultMark? Mark, IReadOnlyList<AnalysisSummary> Plans, Guid? PublishedId)
{
    /// <summary>
    /// The study's result: the analysis that a coordinator chose, by marking or publishing it, or else the only one. It is never simply
    /// the newest of several, which may be an experiment.
    /// </summary>
    public AnalysisSummary? Result => (Mark?.AnalysisId ?? PublishedId) is { } chosen
        ? All.Single(analysis => analysis.Id == chosen)
        : All is [var only] ? only : null;

    /// <summary>Whether there are several analyses, and none has been chosen.</summary>
    public bool AwaitsChoice => Result is null && All.Count > 0;

    /// <summary>How many cautions about its linkage keep the result from being published.</summary>
    public int OpenCautions { get; init; }
}

/// <summary>Reads a study's analyses, and marks one as its result.</summary>
internal sealed class SavedAnalyses(
    PortalDb db,
    AnalysisSources sources,
    StudyPopulations populations,
    LinkageCautions cautions,
    AuditTrail audit,
    TimeProvider clock)
{
    public async Task<AnalysisStatus> StatusAsync(Study study)
    {
        var source = await sources.StatusAsync(study);
        var population = (await populations.CurrentAsync(study)).Fingerprint();
        AnalysisChange? FindChange(Guid? sourceRead, string populationRead)
        {
            var change = sourceRead is null ? null : FindSourceChange(study, sourceRead.Value, source);
            return change ?? (populationRead == population ? null : new AnalysisChange.PopulationChanged());
        }

        var rows = await Query(study)
            .OrderByDescending(row => row.CreatedAt)
            .Select(row => new
            {
                Summary = new AnalysisSummary(row.Id, row.Name, row.Gist, row.CreatedBy.Name, row.CreatedAt, null),
                Read = row.TableId ?? row.LinkageRunId,
                row.PopulationFingerprint,
            })
            .ToListAsync();
        var estimates = rows.Where(row => !row.Summary.Gist.IsPlan);
        var plans = rows.Where(row => row.Summary.Gist.IsPlan);
        var marks = db.ResultMarks.AsNoTracking().Where(mark => mark.Analysis.StudyId == study.Id).OrderByDescending(mark => mark.Id);
        var reports = db.Reports.Where(report => report.StudyId == study.Id).OrderByDescending(report => report.Version);
        var status = new AnalysisStatus(
            source,
            [.. estimates.Select(row => row.Summary with { OutOfDate = FindChange(row.Read, row.PopulationFingerprint) })],
            await marks.FirstOrDefaultAsync(),
            [.. plans.Select(row => row.Summary)],
            await reports.Select(report => (Guid?)report.AnalysisId).FirstOrDefaultAsync());
        var raised = status.Result is { } result ? await CautionsAsync(study, result.Id) : [];
        return status with { OpenCautions = raised.Count(caution => caution.BlocksPublishing) };
    }

    /// <summary>The cautions of the linkage that the analysis read, except those that its choice of lists avoids.</summary>
    public async Task<List<RaisedCaution>> CautionsAsync(Study study, Guid analysisId)
    {
        var runIds = Query(study).Where(row => row.Id == analysisId).Select(row => row.LinkageRunId);
        var run = await db.LinkageRuns.AsNoTracking().SingleOrDefaultAsync(row => runIds.Contains(row.Id));
        if (run is null || await cautions.ReadAsync(run) is not [_, ..] raised)
        {
            return [];
        }

        var plans = ListPlans((await FindAsync(study, analysisId))?.Findings).ToList();
        return raised.FindAll(caution => !plans.TrueForAll(caution.Caution.IsAvoidedBy));
    }

    /// <summary>A pool comes with the findings of the analyses that went into it.</summary>
    public async Task<SavedAnalysis?> FindAsync(Study study, Guid id)
    {
        if (await Query(study).SingleOrDefaultAsync(row => row.Id == id) is not { Gist.IsPlan: false } analysis)
        {
            return null;
        }

        if (analysis.Findings is PooledFindings pool)
        {
            var ids = pool.Inputs.Select(input => input.AnalysisId).ToList();
            var inputs = await Query(study).Where(row => ids.Contains(row.Id)).ToDictionaryAsync(row => row.Id, row => row.Findings);
            analysis.Findings = pool with { Inputs = [.. pool.Inputs.Select(input => input with { Findings = inputs[input.AnalysisId] })] };
        }

        return analysis;
    }

    public async Task<SavedAnalysis?> FindPlanAsync(Study study, Guid id) =>
        await Query(study).SingleOrDefaultAsync(row => row.Id == id) is { Gist.IsPlan: true } plan ? plan : null;

    /// <summary>Every model that the analysis fitted, not only the leading ones.</summary>
    public async Task<IReadOnlyList<ModelResult>> ModelsAsync(SavedAnalysis analysis) =>
        (await db.ModelArchives.AsNoTracking().SingleOrDefaultAsync(archive => archive.AnalysisId == analysis.Id))?.Decompress()
        ?? (analysis.Findings as OverlapFindings)?.Result.Search?.Models
        ?? [];

    /// <summary>The analysis's findings, with every model that it fitted put back.</summary>
    public async Task<Findings> FindingsInFullAsync(SavedAnalysis analysis) =>
        analysis.Findings is OverlapFindings { Result: { Search: { } search } result } findings
            ? findings with { Result = result with { Search = search with { Models = await ModelsAsync(analysis) } } }
            : analysis.Findings;

    /// <param name="reason">Empty if the coordinator gave none.</param>
    public async Task MarkAsync(SavedAnalysis analysis, string reason)
    {
        db.ResultMarks.Add(new ResultMark { AnalysisId = analysis.Id, Reason = reason, CreatedAt = clock.Now() });
        audit.Record(new AnalysisEvent.Marked(analysis.Name), analysis.StudyId);
        await db.SaveChangesAsync();
    }

    /// <summary>Each choice of lists that the findings rest on. Figures that were typed in rest on none.</summary>
    private static IEnumerable<ListPlan> ListPlans(Findings? findings) => findings switch
    {
        PooledFindings pool => pool.Inputs
            .Where(input => pool.Result.Whole!.Parts[input.Part].Estimate.Data == PoolCandidate.StudyData)
            .SelectMany(input => ListPlans(input.Findings)),
        _ => [findings?.GetListPlan() ?? ListPlan.AsGiven],
    };

    private static AnalysisChange? FindSourceChange(Study study, Guid sourceRead, SourceStatus? latest) => study.Source switch
    {
        _ when sourceRead == latest?.Id => latest.OutOfDate,
        StudySource.Table => new AnalysisChange.TableReplaced(),
        _ => new AnalysisChange.LinkedAgain(),
    };

    private IQueryable<SavedAnalysis> Query(Study study) => db.Analyses.AsNoTracking().Where(row => row.StudyId == study.Id);
}
