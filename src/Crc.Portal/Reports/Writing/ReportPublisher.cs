using Crc.Analysis;
using Crc.Data.Accounts;
using Crc.Data.Reports;
using Crc.Data.Storage;
using Crc.Data.Studies;

namespace Crc.Portal.Reports.Writing;

/// <summary>Renders the next version of a study's report. It is left unsaved, so that a job can commit it with its own success.</summary>
internal sealed class ReportPublisher(ReportSources sources, StudyReports reports, Actor actor, TimeProvider clock)
{
    /// <summary>Publishes the study as it stands, where nobody has previewed it.</summary>
    public async Task<Outcome<Report>> PublishAsync(Study study, Guid id)
    {
        var next = NextReport.Prepare(await sources.LoadAsync(study));
        return next.IsRefused ? next.Refusal : Publish(next.Value, id);
    }

    public Report Publish(NextReport next, Guid id, IProgress<double>? progress = null)
    {
        var report = new Report
        {
            Id = id,
            StudyId = next.Loaded.Analysis.StudyId,
            Version = next.Version,
            AnalysisId = next.Loaded.Analysis.Id,
            Text = next.Source.Text,
            Result = next.Result,
            PublishedAt = clock.Now(),
            PublishedById = actor.Id,
        };
        reports.Publish(report, [.. Render(report, next.ComposeFinal(), progress)]);
        return report;
    }

    private static IEnumerable<ReportFile> Render(Report report, IReadOnlyList<EditionDocument> documents, IProgress<double>? progress)
    {
        foreach (var (index, edition) in documents.Index())
        {
            progress?.Report((index + 1.0) / (documents.Count + 1));
            yield return ReportFormats.Render(report.Id, edition, report.Text.Paper);
        }
    }
}
