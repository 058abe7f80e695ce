using Crc.Data.Audit;

namespace Crc.Data.Studies;

/// <summary>The creation of a study, or a change to its definition.</summary>
internal abstract record StudyEvent(string Action) : AuditDetail(Action)
{
    public sealed record Created(string Title) : StudyEvent("study.created");

    /// <summary>The definition changed in a way that leaves the same records in the study.</summary>
    public sealed record DefinitionChanged() : StudyEvent("study.changed");

    public sealed record PeriodOrAgesChanged() : StudyEvent("study.changed");

    /// <summary>Recorded in the earlier study, with the title of the new one.</summary>
    public sealed record RepeatedAs(string Title) : StudyEvent("study.repeated");

    /// <summary>Recorded in the new study, with the title of the earlier one.</summary>
    public sealed record RepeatedFrom(string Title) : StudyEvent("study.repeated");
}
