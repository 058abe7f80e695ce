namespace Crc.Data.Audit;

/// <summary>What someone did with the trail itself.</summary>
internal abstract record AuditTrailEvent(string Action) : AuditDetail(Action)
{
    public sealed record Downloaded() : AuditTrailEvent("audit.downloaded");
}
