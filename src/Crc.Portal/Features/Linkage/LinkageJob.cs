using Crc.Analysis;
using Crc.Analysis.Linkage;
using Crc.Data.Jobs;
using Crc.Data.Linkage;
using Crc.Data.Storage;
using Crc.Portal.Jobs;

namespace Crc.Portal.Features.Linkage;

internal sealed record LinkageOptions(LinkageMethod Method);

internal sealed class LinkageJob(StudyLinker linker) : IJobWork
{
    public const string Kind = "linkage";

    public async Task<Refusal?> RunAsync(Job job, JobProgress progress, CancellationToken cancellation)
    {
        var options = StoredJson.Read<LinkageOptions>(job.Input);
        void Report(double share, LinkageStep step) => progress.Report(share, step.InWords());

        return (await linker.LinkAsync(job.Study, job.Id, options.Method, Report, cancellation)).Refusal;
    }
}
