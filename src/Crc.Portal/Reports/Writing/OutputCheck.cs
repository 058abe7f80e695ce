using Crc.Analysis.Disclosure;
using Crc.Data.Analyses;
using Crc.Data.Reports;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Reports.Writing;

/// <summary>Looks over the next version of a study's report for what its protection cannot hide.</summary>
internal sealed class OutputCheck(StudyReports reports, SavedAnalyses analyses)
{
    /// <returns>Nothing if the draft is not to be protected.</returns>
    public async Task<IReadOnlyList<DisclosureRisk>> FindRisksAsync(Study study, SavedAnalysis analysis, ReportText text)
    {
        if (text.UnprotectedReason is not null)
        {
            return [];
        }

        var protection = new Protection(text.Threshold);
        var table = analysis.Findings.GetTable();
        List<DisclosureRisk> risks = [.. table is null ? [] : ClassDisclosure.FindRisks(table)];

        // A withdrawn version counts too, since it has been read.
        var versions = await reports.QueryVersions(study.Id).AsNoTracking().ToListAsync();
        if (versions.Find(report => report.Text.UnprotectedReason is not null || report.Text.Threshold < text.Threshold) is { } franker)
        {
            risks.Add(new DisclosureRisk.EarlierHidLess(franker.Version));
        }

        foreach (var report in versions.Where(report => report.AnalysisId != analysis.Id).DistinctBy(report => report.AnalysisId))
        {
            var earlier = (await analyses.FindAsync(study, report.AnalysisId))!;
            var comparison = new VersionComparison(report.Version, protection);
            risks.AddRange(table is not null && earlier.Findings.GetTable() is { } before
                ? comparison.Compare(table, before)
                : comparison.Compare(analysis.Gist.Observed, earlier.Gist.Observed));
        }

        return risks;
    }
}
