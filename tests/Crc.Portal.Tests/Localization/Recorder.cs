using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Mvc.Diagnostics;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Portal.Tests.Localization;

/// <param name="Location">Where a redirect leads.</param>
internal sealed record Response(Uri Address, int Status, string? ContentType, string? Location, byte[] Body);

/// <summary>Keeps everything that a portal sends, and the name of every view that it renders, whoever asked for them.</summary>
internal sealed class Recorder : IStartupFilter, IObserver<KeyValuePair<string, object?>>
{
    public ConcurrentQueue<Response> Responses { get; } = new();

    /// <summary>Partial views too, each as a path such as /Features/Team/Invite.cshtml.</summary>
    public ConcurrentBag<string> Views { get; } = [];

    public void Configure(WebApplicationBuilder portal) => portal.Services.AddSingleton<IStartupFilter>(this);

    Action<IApplicationBuilder> IStartupFilter.Configure(Action<IApplicationBuilder> next) => app =>
    {
        app.ApplicationServices.GetRequiredService<DiagnosticListener>().Subscribe(this, name => name == BeforeViewPageEventData.EventName);
        next(app.Use(RecordAsync));
    };

    public void OnNext(KeyValuePair<string, object?> value)
    {
        if (value.Value is BeforeViewPageEventData rendering)
        {
            Views.Add(rendering.Page.Path);
        }
    }

    public void OnCompleted()
    {
    }

    public void OnError(Exception error)
    {
    }

    private async Task RecordAsync(HttpContext context, RequestDelegate next)
    {
        var response = context.Response;
        var wire = response.Body;
        using var body = new MemoryStream();
        response.Body = body;
        await next(context);

        var address = new Uri(context.Request.GetEncodedUrl());
        Responses.Enqueue(new(address, response.StatusCode, response.ContentType, response.Headers.Location, body.ToArray()));
        await wire.WriteAsync(body.ToArray());
    }
}
