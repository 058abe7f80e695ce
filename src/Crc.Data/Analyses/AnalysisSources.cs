using Crc.Analysis;
using Crc.Data.Linkage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Analyses;

/// <summary>Which table or linkage run is a study's latest.</summary>
/// <param name="OutOfDate">What has changed since that linkage, as a sentence; null if nothing has.</param>
internal sealed record SourceStatus(Guid Id, string? OutOfDate);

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

        return await runs.StatusAsync(study) is { Run: { } run } linkage ? new(run.Id, linkage.Reason) : null;
    }

    public async Task<Outcome<AnalysisSource>> LatestAsync(Study study, bool withDraws = false)
    {
        if (study.Source == StudySource.Table)
        {
            return await tables.NewestFirst(study).FirstOrDefaultAsync() is { } table
                ? new TableSource(table.Id, table.Table)
                : new Refusal("The study has no table yet. Type or upload one first.");
        }

        return await runs.Of(study.Id).Select(run => (Guid?)run.Id).FirstOrDefaultAsync() is { } runId
            ? new LinkedSource(runId, await runs.HistoriesAsync(runId), withDraws ? await runs.DrawsAsync(runId) : null)
            : new Refusal("The lists have not been linked yet. Link them first.");
    }
}
