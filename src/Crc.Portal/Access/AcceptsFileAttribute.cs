using Crc.Data.Import.Files;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

namespace Crc.Portal.Access;

/// <summary>Lets an action take a file up to the limit, and turns down a larger one before any of it is read.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class AcceptsFileAttribute : Attribute, IAuthorizationFilter, IOrderedFilter
{
    private const long MaxRequestBytes = FileLimits.MaxBytes + (1024 * 1024);

    /// <summary>Ahead of the antiforgery check, which reads the whole form.</summary>
    public int Order => int.MinValue;

    public void OnAuthorization(AuthorizationFilterContext context)
    {
        // The server discards a refused body only if it is within the limit. Otherwise the browser sees a broken connection, not the page.
        var isTooLarge = context.HttpContext.Request.ContentLength > MaxRequestBytes;
        var limit = context.HttpContext.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>();
        limit.MaxRequestBodySize = isTooLarge ? null : MaxRequestBytes;
        if (isTooLarge)
        {
            context.Result = new StatusCodeResult(StatusCodes.Status413PayloadTooLarge);
        }
    }
}
