using Crc.Data.Audit;

namespace Crc.Data.Linkage.Checks;

internal abstract record RecordCheckEvent(string Action) : AuditDetail(Action)
{
    public sealed record Requested(string Agency, int Records) : RecordCheckEvent("checks.requested");

    public sealed record Viewed(int Records) : RecordCheckEvent("checks.viewed");

    public sealed record Answered(int Row) : RecordCheckEvent("checks.answered");
}
