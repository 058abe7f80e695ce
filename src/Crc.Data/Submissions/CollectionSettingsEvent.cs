using Crc.Analysis.Identifiers;
using Crc.Data.Audit;

namespace Crc.Data.Submissions;

/// <summary>A change to what a study asks its agencies for.</summary>
internal abstract record CollectionSettingsEvent(string Action) : AuditDetail(Action)
{
    public sealed record RulesChanged() : CollectionSettingsEvent("collection.changed");

    /// <summary>The settings changed in a way that leaves the same records in the study.</summary>
    public sealed record RequestChanged() : CollectionSettingsEvent("collection.changed");

    public sealed record IdentifiersChanged(IReadOnlyList<Field> Fields) : CollectionSettingsEvent("identifiers.changed");
}
