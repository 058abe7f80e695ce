using Crc.Analysis;
using Crc.Data.Linkage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Analyses;

/// <summary>Which table or linkage run is a study's latest.</summary>
/// <param name="OutOfDate">Null unless something has changed since that linkage.</param>
internal sealed record SourceStatus(Guid Id, AnalysisChange? OutOfDate);

/// <summary>Finds the data to analyse, whichever way the study came by them.</summary>
internal sealed class AnalysisSources(StudyTables tables, LinkageRuns runs)
{
    /// <returns>Null while there is nothing to analyse.</returns>
    public async Task<SourceStatus?> StatusAsync(Study study)
    {
        if (study.Source == StudySource.Table)
        {
            return await tables.NewestFirst(study).Select(table => new SourceStatus(table.Id, null)).FirstOrDefaultAsync();
        }

        return await runs.StatusAsync(study) is { Run: { } run } linkage
            ? new(run.Id, linkage.WhyOutOfDate is { } reason ? new AnalysisChange.LinkageStale(reason) : null)
            : null;
    }

    public async Task<Outcome<AnalysisSource>> LatestAsync(Study study, bool withDraws = false)
    {
        if (study.Source == StudySource.Table)
        {
            return await tables.NewestFirst(study).FirstOrDefaultAsync() is { } table
                ? new TableSource(table.Id, table.Table)
                : new AnalysisRefusal.NoTable();
        }

        if (await runs.NewestFirst(study.Id).Select(run => (Guid?)run.Id).FirstOrDefaultAsync() is not { } runId)
        {
            return new AnalysisRefusal.NotLinked();
        }

        return await runs.IsSupersededAsync(study.Id, runId)
            ? new LinkageRefusal.Superseded()
            : new LinkedSource(runId, await runs.HistoriesAsync(runId), withDraws ? await runs.DrawsAsync(runId) : null);
    }
}
