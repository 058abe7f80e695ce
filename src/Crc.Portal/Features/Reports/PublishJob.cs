using Crc.Analysis;
using Crc.Data.Jobs;
using Crc.Data.Storage;
using Crc.Portal.Jobs;
using Crc.Portal.Reports.Writing;

namespace Crc.Portal.Features.Reports;

/// <summary>What someone saw, and asked to be published.</summary>
/// <param name="LastEvent">Where the audit trail stood, so that those who changed the report since can be named.</param>
internal sealed record Approval(int Version, long LastEvent, ReportSnapshot Snapshot)
{
    /// <returns>Null for a job that an earlier release queued, whose input is only the version's number.</returns>
    public static Approval? FromJob(Job job) => int.TryParse(job.Input, out _) ? null : StoredJson.Read<Approval>(job.Input);
}

internal sealed class PublishJob(ReportSources sources, ReportPublisher publisher, Approvals approvals, ReportNotices notices) : IJobWork
{
    public const string Kind = "report";

    public async Task<Refusal?> RunAsync(Job job, JobProgress progress, CancellationToken cancellation)
    {
        progress.Report(0, new JobStep.MakingReport());
        var next = NextReport.Prepare(await sources.LoadAsync(job.Study));
        var refusal = Approval.FromJob(job) is { } approval ? await approvals.CheckAsync(job.Study, approval, next) : next.Refusal;
        if (refusal is null)
        {
            publisher.Publish(next.Value, job.Id, progress);
        }

        return refusal;
    }

    public Task AnnounceAsync(Job job) => notices.AnnouncePublicationAsync(job.Study);
}
