using Crc.Data.Studies;
using Crc.Portal.Access;

namespace Crc.Portal.Features.Shared;

/// <summary>A tab of a study's navigation.</summary>
/// <param name="Pages">The first is where the tab leads; under any of them, the tab is marked as current.</param>
internal sealed record StudySection(string Name, Permission Permission, StudySource? OnlyFor, params string[] Pages)
{
    private static StudySection[] All =>
    [
        new(T("Overview"), Permission.ViewStudy, null, "", "definition", "repeat", "closing", "retirement", "delete"),
        new(T("Team"), Permission.ManageMembers, null, "team"),
        new(T("Lists"), Permission.Link, StudySource.Lists, "submissions", "collection", "values"),
        new(T("Your list"), Permission.SeeOwnRecords, StudySource.Lists, "submissions", "collection"),
        new(T("Checks"), Permission.SeeOwnRecords, StudySource.Lists, "checks"),
        new(T("Linkage"), Permission.Analyse, StudySource.Lists, "linkage", "review", "checks"),
        new(T("Table"), Permission.Analyse, StudySource.Table, "table", "values"),
        new(T("Estimates"), Permission.Analyse, null, "analyses", "population", "planner"),
        new(T("Reports"), Permission.ReadReports, null, "reports"),
        new(T("Jobs"), Permission.Analyse, null, "jobs"),
        new(T("Audit trail"), Permission.ReadAudit, null, "audit"),
        new(T("Who has looked"), Permission.ReadOwnAudit, StudySource.Lists, "looks"),
    ];

    public static IEnumerable<StudySection> For(StudyAccess access) =>
        All.Where(section => access.Can(section.Permission) && (section.OnlyFor ?? access.Study.Source) == access.Study.Source);

    /// <param name="path">An address of the form <c>/studies/{id}/{page}/…</c>.</param>
    public bool Contains(string path) => Pages.Contains(path.Split('/').ElementAtOrDefault(3) ?? "");
}
