using Crc.Data.Audit;

namespace Crc.Data.Encryption;

/// <summary>A change to the installation's key ring.</summary>
internal abstract record KeyRingEvent(string Action) : AuditDetail(Action)
{
    public sealed record Rotated() : KeyRingEvent("keys.rotated");
}
