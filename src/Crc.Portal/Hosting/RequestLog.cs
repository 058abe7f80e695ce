using System.Diagnostics;
using System.Net;
using System.Security.Claims;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Mvc.Controllers;

namespace Crc.Portal.Hosting;

/// <summary>Logs each request for a page by its route, never by its path: the path of an invitation is as good as a password.</summary>
internal sealed partial class RequestLog(RequestDelegate next, ILogger<RequestLog> log)
{
    public async Task InvokeAsync(HttpContext context)
    {
        var started = Stopwatch.GetTimestamp();
        await next(context);

        var endpoint = context.Features.Get<IExceptionHandlerFeature>()?.Endpoint
            ?? context.Features.Get<IStatusCodeReExecuteFeature>()?.Endpoint
            ?? context.GetEndpoint();
        if (endpoint?.Metadata.GetMetadata<ControllerActionDescriptor>()?.AttributeRouteInfo?.Template is { } route)
        {
            var milliseconds = (long)Stopwatch.GetElapsedTime(started).TotalMilliseconds;
            var account = context.User.FindFirstValue(ClaimTypes.NameIdentifier) ?? "anonymous";
            var client = context.Connection.RemoteIpAddress;
            LogRequest(context.Request.Method, route, context.Response.StatusCode, milliseconds, account, client);
        }
    }

    [LoggerMessage(LogLevel.Information, "{Method} /{Route} answered {Status} in {Milliseconds} ms to {Account} at {Client}.")]
    private partial void LogRequest(string method, string route, int status, long milliseconds, string account, IPAddress? client);
}
