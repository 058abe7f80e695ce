using Crc.Portal.Access;
using Crc.Portal.Features.Erasure;
using Crc.Portal.Features.Errors;
using Crc.Portal.Features.Reports;
using Crc.Portal.Features.Studies;
using Crc.Portal.Features.Submissions;
using Crc.Portal.Features.Team;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Filters;

namespace Crc.Portal.Features.Closing;

/// <summary>Refuses every change to an archived study, except those that protect people or that start its next period.</summary>
internal sealed class ArchiveFilter : IAuthorizationFilter
{
    private static readonly Type[] StillOpen =
    [
        typeof(RetirementController), typeof(ClosingController), typeof(ErasureController), typeof(TeamController),

        // These withdraw a list, and withdraw or share a report.
        typeof(VersionsController), typeof(VersionController),
    ];

    public void OnAuthorization(AuthorizationFilterContext context)
    {
        if (HttpMethods.IsPost(context.HttpContext.Request.Method)
            && context.HttpContext.Features.Get<StudyAccess>() is { Study.IsArchived: true }
            && !IsAllowed((ControllerActionDescriptor)context.ActionDescriptor))
        {
            var explanation = T("Nothing was changed. A coordinator can take the study out of the archive, from its overview.");
            context.Result = new ErrorPage(T("The study is archived"), explanation).ToResult(StatusCodes.Status409Conflict);
        }
    }

    /// <summary>The page for an error is a request of its own, with the method and the study of the one that failed.</summary>
    private static bool IsAllowed(ControllerActionDescriptor action) =>
        StillOpen.Contains(action.ControllerTypeInfo)
        || action.ControllerTypeInfo == typeof(ErrorsController)
        || (action.ControllerTypeInfo == typeof(StudiesController) && action.ActionName == nameof(StudiesController.Repeat));
}
