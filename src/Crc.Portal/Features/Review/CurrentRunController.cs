using Crc.Data.Linkage;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc.Filters;

namespace Crc.Portal.Features.Review;

/// <summary>Pages that work on the records of the latest run. Rows mean nothing in another run, so their addresses name the run.</summary>
[FollowsLatestRun]
internal abstract class CurrentRunController(LinkageRuns runs) : StudyController
{
    protected LinkageStatus Status { get; private set; } = null!;

    protected LinkageRun Run => Status.Run!;

    public override async Task OnActionExecutionAsync(ActionExecutingContext context, ActionExecutionDelegate next)
    {
        Status = await runs.StatusAsync(Study);
        Guid? named = Guid.TryParse(RouteData.Values["runId"] as string, out var runId) ? runId : null;
        var isEarlierRun = named is not null && named != Status.Run?.Id;
        if (isEarlierRun && await runs.FindAsync(Study.Id, runId) is null)
        {
            context.Result = NotFound();
        }
        else if (!Status.HasCurrentRecords)
        {
            Notify(new WordedRefusal(T("Review and checks work on the current lists. Link them first.")));
            context.Result = RedirectToStudy("linkage");
        }
        else if (isEarlierRun)
        {
            Notify(new WordedRefusal(
                T("The lists were linked again after that page was opened, so nothing was changed. Carry on from here.")));
            context.Result = RedirectToStudy("review");
        }
        else
        {
            await next();
        }
    }
}
