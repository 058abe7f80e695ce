using Crc.Data.Audit;

namespace Crc.Data.Analyses;

/// <summary>A change to the contingency table that a study starts from.</summary>
internal abstract record StudyTableEvent(string Action) : AuditDetail(Action)
{
    public sealed record Saved(int Version, long People, int Lists) : StudyTableEvent("table.saved");
}
