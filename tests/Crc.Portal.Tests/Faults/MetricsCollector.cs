using System.Collections.Concurrent;
using Crc.Tests.Support;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Crc.Portal.Tests.Faults;

/// <summary>Takes OTLP over HTTP on loopback. Names and labels stand in its messages as plain text.</summary>
internal sealed class MetricsCollector(WebApplication app, ConcurrentQueue<string> messages) : IAsyncDisposable
{
    public (string, string)[] Variables =>
    [
        ("OTEL_EXPORTER_OTLP_ENDPOINT", app.Urls.Single()),
        ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"),
        ("OTEL_METRIC_EXPORT_INTERVAL", "1000"),
        ("no_proxy", "127.0.0.1"),
    ];

    public static async Task<MetricsCollector> StartAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls(TestPortal.AnyPort);
        var app = builder.Build();
        var messages = new ConcurrentQueue<string>();
        app.Run(async (HttpContext request) => messages.Enqueue(await new StreamReader(request.Request.Body).ReadToEndAsync()));
        await app.StartAsync();
        return new MetricsCollector(app, messages);
    }

    public bool HasReceived(string text) => messages.Any(message => message.Contains(text));

    public ValueTask DisposeAsync() => app.DisposeAsync();
}
