using Crc.Analysis;
using Crc.Analysis.Concurrency;
using Crc.Data.Analyses;
using Crc.Data.Jobs;
using Crc.Portal.Jobs;

namespace Crc.Portal.Features.Analyses;

internal sealed class AnalysisJob(AnalysisRunner runner) : IJobWork
{
    public const string Kind = "analysis";

    public async Task<Refusal?> RunAsync(Job job, JobProgress progress, CancellationToken cancellation)
    {
        progress.Report(0, new JobStep.FittingModels());
        var work = new Workload(progress.Report, Cancellation: cancellation);
        return (await runner.EstimateAsync(job.Study, job.Id, AnalysisRequest.FromStoredJson(job.Input), work)).Refusal;
    }
}
