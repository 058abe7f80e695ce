using System.Diagnostics;

namespace Crc.Portal.Features.Studies;

internal enum TaskKind
{
    SeeRequest,
    SubmitList,
    CheckRecords,
    AddAgencies,
    Plan,
    SetRequest,
    CollectLists,
    Link,
    Review,
    EnterTable,
    Estimate,
    Publish,
    Close,
}

internal enum TaskState
{
    /// <summary>It waits for an earlier task, or for someone else.</summary>
    Waiting,
    ToDo,
    Optional,
    OutOfDate,
    Done,
}

/// <param name="Page">The page where the task is done, relative to the study's address.</param>
internal sealed record StudyTask(TaskKind Kind, string Page, TaskState State, string Note)
{
    public string Name => Kind switch
    {
        TaskKind.SeeRequest => T("See what the study asks for"),
        TaskKind.SubmitList => T("Submit your list"),
        TaskKind.CheckRecords => T("Check some records"),
        TaskKind.AddAgencies => T("Add the agencies"),
        TaskKind.Plan => T("Plan the study"),
        TaskKind.SetRequest => T("Set what the study asks for"),
        TaskKind.CollectLists => T("Collect the lists"),
        TaskKind.Link => T("Link the lists"),
        TaskKind.Review => T("Review the doubtful pairs"),
        TaskKind.EnterTable => T("Enter the table"),
        TaskKind.Estimate => T("Estimate the population"),
        TaskKind.Publish => T("Publish the report"),
        TaskKind.Close => T("Close the study"),
        _ => throw new UnreachableException(),
    };

    /// <summary>For the button that offers this task as the next step. An optional task is never offered there.</summary>
    public string NextStepLabel => Kind switch
    {
        TaskKind.SubmitList => T("Next: submit your list"),
        TaskKind.CheckRecords => T("Next: check some records"),
        TaskKind.AddAgencies => T("Next: add the agencies"),
        TaskKind.CollectLists => T("Next: collect the lists"),
        TaskKind.Link => T("Next: link the lists"),
        TaskKind.EnterTable => T("Next: enter the table"),
        TaskKind.Estimate => T("Next: estimate the population"),
        TaskKind.Publish => T("Next: publish the report"),
        _ => Name,
    };
}
