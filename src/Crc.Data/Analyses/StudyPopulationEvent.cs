using Crc.Data.Audit;

namespace Crc.Data.Analyses;

/// <summary>A change to one of a study's population tables.</summary>
internal abstract record StudyPopulationEvent(string Action) : AuditDetail(Action)
{
    public sealed record Saved(PopulationKind Kind, double People) : StudyPopulationEvent("population.saved");

    public sealed record Removed(PopulationKind Kind) : StudyPopulationEvent("population.removed");
}
