using Crc.Data.Audit;

namespace Crc.Data.Closing;

/// <summary>A step in taking one person off a list. It never says who the person is.</summary>
internal abstract record ErasureEvent(string Action) : AuditDetail(Action)
{
    public sealed record PersonLookedUp(string Agency) : ErasureEvent("records.viewed");

    /// <param name="Version">The new version of the list, which is without the person.</param>
    public sealed record PersonErased(string Agency, int Version) : ErasureEvent("person.erased");
}
