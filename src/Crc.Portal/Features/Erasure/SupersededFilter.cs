using Crc.Data.Linkage;
using Crc.Data.Storage;
using Crc.Portal.Access;
using Crc.Portal.Features.Errors;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

namespace Crc.Portal.Features.Erasure;

/// <summary>
/// Shuts to analysts every page and file of unprotected tables that names a superseded run, or an analysis or report made from one.
/// Coordinators keep them, because they answer for what was published.
/// </summary>
internal sealed class SupersededFilter(PortalDb db) : IAsyncActionFilter
{
    public static ViewResult Refuse() => new ErrorPage(
        T("This is no longer available"),
        T("""
            It comes from a linkage that was made before a person was erased or a list was withdrawn. Comparing it with a later one could
            single somebody out. Use a linkage that was made since then, and the estimates from it.
            """)).ToResult(StatusCodes.Status410Gone);

    public static bool ShutsOut(StudyAccess access) => !access.Can(Permission.Publish);

    public async Task OnActionExecutionAsync(ActionExecutingContext context, ActionExecutionDelegate next)
    {
        if (context.HttpContext.Features.Get<StudyAccess>() is { } access
            && ShutsOut(access)
            && ShowsUnprotectedTables(context)
            && ListIds(context) is [_, ..] ids
            && (await db.FindSupersededWorkAsync(access.Study.Id)).Overlaps(ids))
        {
            context.Result = Refuse();
            return;
        }

        await next();
    }

    private static bool ShowsUnprotectedTables(ActionExecutingContext context) =>
        context.ActionDescriptor.EndpointMetadata.OfType<RequiresAttribute>().Any(required => required.Permission == Permission.Analyse);

    private static List<Guid> ListIds(ActionExecutingContext context) =>
        [.. context.ActionArguments.Values.SelectMany(value => value is Guid id ? [id] : value as IEnumerable<Guid> ?? [])];
}
