using Crc.Analysis;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Analyses;

/// <summary>Which table or linkage run is a study's latest.</summary>
/// <param name="IsOutOfDate">Whether lists or decisions have changed since that linkage.</param>
internal sealed record SourceStatus(Guid Id, bool IsOutOfDate);

/// <summary>Finds the data to analyse, whichever way the study came by them.</summary>
internal sealed class AnalysisSources(StudyTables tables)
{
    /// <returns>Null while there is nothing to analyse.</returns>
    public async Task<SourceStatus?> StatusAsync(Study study) =>
        await tables.NewestFirst(study).Select(table => new SourceStatus(table.Id, false)).FirstOrDefaultAsync();

    public async Task<Outcome<AnalysisSource>> LatestAsync(Study study)
    {
        return await tables.NewestFirst(study).FirstOrDefaultAsync() is { } table
            ? new TableSource(table.Id, table.Table)
            : new Refusal("The study has no table yet. Type or upload one first.");
    }
}
