using Crc.Data.Audit;

namespace Crc.Data.Linkage.Review;

/// <summary>An agency may read the events that concern it, so none names a record, or whose record it was compared with.</summary>
internal abstract record ReviewEvent(string Action) : AuditDetail(Action)
{
    public sealed record Viewed(string Agency) : ReviewEvent("review.viewed");

    public sealed record Decided(int Number) : ReviewEvent("review.decided");

    public sealed record Undone(int Number) : ReviewEvent("review.undone");
}
