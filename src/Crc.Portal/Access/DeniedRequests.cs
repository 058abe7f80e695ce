using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Policy;

namespace Crc.Portal.Access;

/// <summary>Chooses the answer to a denied request. Someone else's study answers 404, exactly like one that does not exist.</summary>
internal sealed class DeniedRequests : IAuthorizationMiddlewareResultHandler
{
    public Task HandleAsync(
        RequestDelegate next, HttpContext context, AuthorizationPolicy policy, PolicyAuthorizationResult authorizeResult)
    {
        if (authorizeResult.Succeeded)
        {
            return next(context);
        }

        // Routing makes a plain Endpoint, not a RouteEndpoint, for an address that exists under another method only.
        var exists = context.GetEndpoint() is RouteEndpoint;
        if (exists && authorizeResult.Challenged)
        {
            return context.ChallengeAsync();
        }

        if (authorizeResult.AuthorizationFailure?.FailureReasons.Any(why => why.Message == StudyAuthorization.NeedsSecondFactor) == true)
        {
            context.Response.Redirect("/account/authenticator?required=true");
            return Task.CompletedTask;
        }

        var isOutsider = policy.Requirements.OfType<RequiresAttribute>().Any() && context.Features.Get<StudyAccess>() is null;
        context.Response.StatusCode = exists && !isOutsider ? StatusCodes.Status403Forbidden : StatusCodes.Status404NotFound;
        return Task.CompletedTask;
    }
}
