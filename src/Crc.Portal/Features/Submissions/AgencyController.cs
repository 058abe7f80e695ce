using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Submissions;

/// <summary>The pages about one agency's list. Here, once, an agency that is not the visitor's to submit for becomes a 404.</summary>
internal abstract class AgencyController : StudyController
{
    public const string AgencyRoute = StudyRoute + "/submissions/{agencyId:guid}";

    protected Agency Agency => HttpContext.Agency;

    public override async Task OnActionExecutionAsync(ActionExecutingContext context, ActionExecutionDelegate next)
    {
        var id = Guid.Parse((string)RouteData.Values["agencyId"]!);
        var db = HttpContext.RequestServices.GetRequiredService<PortalDb>();
        var found = await db.Agencies.SingleOrDefaultAsync(agency => agency.Id == id && agency.StudyId == Study.Id);
        if (found is null || Study.Source != StudySource.Lists || !Access.CanSubmitFor(id))
        {
            context.Result = NotFound();
            return;
        }

        HttpContext.Features.Set(found);
        await next();
    }

    protected LocalRedirectResult RedirectToAgency(string page = "") => LocalRedirect(HttpContext.AgencyPath(page));
}

internal static class AgencyLookup
{
    extension(HttpContext context)
    {
        /// <summary>For the pages of an <see cref="AgencyController"/>.</summary>
        public Agency Agency => context.Features.Get<Agency>() ?? throw new InvalidOperationException("This page is not about an agency.");

        public string AgencyPath(string page = "") => context.StudyAccess.PathTo($"submissions/{context.Agency.Id}/{page}");
    }
}
