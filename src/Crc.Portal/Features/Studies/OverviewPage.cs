using Crc.Data.Jobs;
using Crc.Data.Reports;

namespace Crc.Portal.Features.Studies;

/// <summary>A study's home, as one member sees it.</summary>
internal sealed record OverviewPage(IReadOnlyList<StudyTask> Tasks, Report? Published, IReadOnlyList<Job> Running)
{
    /// <summary>The one next step.</summary>
    public StudyTask? Next => Tasks.FirstOrDefault(task => task.State is TaskState.ToDo or TaskState.OutOfDate);

    public (string Text, string Style) Tag(StudyTask task) => task.State switch
    {
        TaskState.Done => (T("Done"), "success"),
        TaskState.OutOfDate => (T("Out of date"), "warning"),
        TaskState.ToDo => task == Next ? (T("Next"), "next") : (T("To do"), ""),
        TaskState.Optional => (T("Optional"), ""),
        _ => (T("Not yet"), ""),
    };
}
