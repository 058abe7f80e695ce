using Crc.Data.Audit;

namespace Crc.Data.Closing;

/// <summary>A step towards the destruction of a study's identifiers.</summary>
internal abstract record ClosingEvent(string Action) : AuditDetail(Action)
{
    public sealed record Announced(DateOnly RetentionDate) : ClosingEvent("study.closing-announced");

    public sealed record Closed(bool OnRetentionDate) : ClosingEvent("study.closed");
}
