using System.Reflection;
using Crc.Portal.Configuration;
using Crc.Portal.Features.Errors;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Controllers;

namespace Crc.Portal.Hosting.Keys;

internal static class KeyRingSetup
{
    public static IServiceCollection AddKeyRing(this IServiceCollection services, PortalSettings settings)
    {
        KeySet.Configure(services, provider => provider.GetRequiredService<LiveKeyRing>());
        services.AddSingleton(new KeyFolder(settings.KeysFolder)).AddSingleton<LiveKeyRing>();
        services.AddSingleton<IDataProtectionProvider>(provider => provider.GetRequiredService<LiveKeyRing>());
        services.AddHealthChecks().AddCheck<KeyRingHealthCheck>("keys");
        return services;
    }

    /// <summary>Serves no page while the ring is lost, because what the portal accepted then might never be readable again.</summary>
    public static void UseKeyRingGuard(this IApplicationBuilder app)
    {
        var ring = app.ApplicationServices.GetRequiredService<LiveKeyRing>();
        app.Use((context, next) => IsProbe(context) || ring.Refresh() is null ? next(context) : ShowLossAsync(context));
    }

    private static bool IsProbe(HttpContext context) => context.Request.Path.Value is "/healthz" or "/livez";

    /// <summary>Anybody can see this page, so the folder and the cause go only to the log.</summary>
    private static Task ShowLossAsync(HttpContext context)
    {
        var page = new ErrorPage(
            T("The portal cannot reach its keys"),
            Sentences(
                T("""
                    The folder with its encryption keys is missing or cannot be read. Tell your administrator: the log names the cause.
                    The portal carries on as soon as the folder is back.
                    """),
                HttpMethods.IsPost(context.Request.Method) ? T("To keep what you typed, stay here, and reload to send it again.") : null));
        context.Response.Headers.RetryAfter = "60";

        // Views are looked for beside their controller.
        var action = new ControllerActionDescriptor { ControllerTypeInfo = typeof(ErrorsController).GetTypeInfo() };
        return page.ToResult(StatusCodes.Status503ServiceUnavailable).ExecuteResultAsync(new ActionContext(context, new(), action));
    }
}
