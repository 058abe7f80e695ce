using Crc.Analysis;
using Crc.Analysis.Concurrency;
using Crc.Data.Analyses;
using Crc.Data.Jobs;
using Crc.Data.Storage;
using Crc.Portal.Jobs;

namespace Crc.Portal.Features.Planner;

internal sealed class PlanJob(AnalysisRunner runner) : IJobWork
{
    public const string Kind = "plan";

    public async Task<Refusal?> RunAsync(Job job, JobProgress progress, CancellationToken cancellation)
    {
        progress.Report(0, new JobStep.SimulatingStudies());
        var work = new Workload(progress.Report, Cancellation: cancellation);
        return (await runner.PlanAsync(job.Study, job.Id, StoredJson.Read<PlanRequest>(job.Input), work)).Refusal;
    }
}
