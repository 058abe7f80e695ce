using Crc.Data.Linkage.Review;
using Crc.Portal.Access;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Crc.Portal.Features.Shared;

/// <summary>A linkage can finish between two queries of one request. The visitor is then sent to the new run, not shown a fault.</summary>
internal sealed class FollowsLatestRunAttribute : ExceptionFilterAttribute
{
    public override void OnException(ExceptionContext context)
    {
        if (context is { Exception: RunReplacedException, HttpContext: var request })
        {
            var nextPage = request.RequestServices.GetRequiredService<ITempDataDictionaryFactory>().GetTempData(request);
            nextPage[PortalController.ProblemKey] = T("The linkage changed at that very moment. This is how it stands now.");
            context.Result = new LocalRedirectResult(request.StudyAccess.PathTo("linkage"));
        }
    }
}
