using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

namespace Crc.Portal.Access;

/// <summary>For a form that takes a password or a code. Only refusals count, so a whole hospital can share one address.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class LimitsGuessesAttribute : ActionFilterAttribute
{
    public override async Task OnActionExecutionAsync(ActionExecutingContext context, ActionExecutionDelegate next)
    {
        var failures = context.HttpContext.RequestServices.GetRequiredService<PartitionedRateLimiter<HttpContext>>();
        using var hasTriesLeft = failures.AttemptAcquire(context.HttpContext, permitCount: 0);
        if (!hasTriesLeft.IsAcquired)
        {
            context.Result = new StatusCodeResult(StatusCodes.Status429TooManyRequests);
            return;
        }

        await next();
        if (!context.ModelState.IsValid)
        {
            failures.AttemptAcquire(context.HttpContext).Dispose();
        }
    }
}
