using Crc.Analysis;
using Crc.Data.Jobs;
using Crc.Portal.Jobs;
using Crc.Portal.Reports.Writing;

namespace Crc.Portal.Features.Reports;

internal sealed class PublishJob(ReportPublisher publisher, ReportNotices notices) : IJobWork
{
    public const string Kind = "report";

    public async Task<Refusal?> RunAsync(Job job, JobProgress progress, CancellationToken cancellation)
    {
        progress.Report(0, T("Making the report and the agencies' briefs"));
        return (await publisher.PublishAsync(job.Study, job.Id, progress)).Refusal;
    }

    public Task AnnounceAsync(Job job) => notices.AnnouncePublicationAsync(job.Study);
}
