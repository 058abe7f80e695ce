using Crc.Analysis;
using Crc.Analysis.Linkage;
using Crc.Data.Jobs;
using Crc.Data.Linkage;
using Crc.Data.Storage;
using Crc.Portal.Jobs;

namespace Crc.Portal.Features.Linkage;

internal sealed record LinkageOptions(LinkageMethod Method);

/// <summary>The job's stored input.</summary>
internal sealed record LinkageOrder(LinkageMethod Method, ConversionSwitch? Change = null);

internal sealed class LinkageJob(StudyLinker linker) : IJobWork
{
    public const string Kind = "linkage";

    public async Task<Refusal?> RunAsync(Job job, JobProgress progress, CancellationToken cancellation)
    {
        var order = StoredJson.Read<LinkageOrder>(job.Input);
        void Report(double share, LinkageStep step) => progress.Report(share, new JobStep.Linking(step));

        return (await linker.LinkAsync(job.Study, job.Id, order.Method, order.Change, Report, cancellation)).Refusal;
    }
}
