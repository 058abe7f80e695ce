using Crc.Portal.Configuration;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.HttpOverrides;

namespace Crc.Portal.Hosting;

/// <summary>Lets the portal run behind a proxy that adds HTTPS.</summary>
internal static class Proxy
{
    public static void UseProxy(this IApplicationBuilder app, PortalSettings settings)
    {
        // No limit: the chain is followed back for as long as each sender is a known proxy.
        var forwarding = new ForwardedHeadersOptions
        {
            ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto,
            ForwardLimit = null,
        };
        foreach (var network in settings.Proxies)
        {
            forwarding.KnownIPNetworks.Add(network);
        }

        app.UseForwardedHeaders(forwarding);
        if (settings.UsesHttps)
        {
            app.Use((context, next) => KeepToHttpsAsync(context, next, settings.PublicUrl!));
        }
    }

    /// <summary>Only a proxy's word that the visitor used plain HTTP leads to a redirect, so a silent proxy causes no loop.</summary>
    private static Task KeepToHttpsAsync(HttpContext context, RequestDelegate next, Uri publicUrl)
    {
        var request = context.Request;
        if (!request.IsHttps && request.Headers.ContainsKey(ForwardedHeadersDefaults.XOriginalProtoHeaderName))
        {
            context.Response.Redirect(publicUrl.GetLeftPart(UriPartial.Authority) + request.GetEncodedPathAndQuery());
            return Task.CompletedTask;
        }

        request.Scheme = Uri.UriSchemeHttps;
        return next(context);
    }
}
