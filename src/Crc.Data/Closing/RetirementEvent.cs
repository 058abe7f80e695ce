using Crc.Data.Audit;

namespace Crc.Data.Closing;

/// <summary>A study is put away, brought back or deleted. The administrators' trail has these too, so each names its study.</summary>
internal abstract record RetirementEvent(string Action) : AuditDetail(Action)
{
    public sealed record Archived(string Title) : RetirementEvent("study.archived");

    public sealed record Unarchived(string Title) : RetirementEvent("study.unarchived");

    /// <param name="StudyId">The id that the study's own events still carry.</param>
    public sealed record Deleted(string Title, string StudyId) : RetirementEvent("study.deleted");
}
