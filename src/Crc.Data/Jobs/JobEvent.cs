using Crc.Data.Audit;

namespace Crc.Data.Jobs;

/// <summary>What someone did to a job.</summary>
internal abstract record JobEvent(string Action) : AuditDetail(Action)
{
    /// <param name="Title">The job's <see cref="Job.Title"/>, as it is stored.</param>
    public sealed record Cancelled(string Title) : JobEvent("job.cancelled");
}
