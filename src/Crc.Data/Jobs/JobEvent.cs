using Crc.Data.Audit;

namespace Crc.Data.Jobs;

/// <summary>What someone did to a job.</summary>
internal abstract record JobEvent(string Action) : AuditDetail(Action)
{
    public sealed record Cancelled(JobTitle Title) : JobEvent("job.cancelled");
}
