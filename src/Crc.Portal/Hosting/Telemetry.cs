using System.Collections;
using Crc.Portal.Configuration;
using Crc.Portal.Jobs;
using Microsoft.Extensions.Logging.Console;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace Crc.Portal.Hosting;

/// <summary>Logs and metrics. There are no traces, because a span carries its request's path, and a path can hold a token.</summary>
internal static class Telemetry
{
    public const string CollectorVariable = "OTEL_EXPORTER_OTLP_ENDPOINT";

    private static readonly string[] Meters =
    [
        JobMetrics.MeterName, "Microsoft.AspNetCore.Hosting", "Microsoft.AspNetCore.RateLimiting", "Microsoft.AspNetCore.Server.Kestrel",
        "System.Runtime", "Npgsql",
    ];

    public static void AddTelemetry(this WebApplicationBuilder builder, PortalSettings settings)
    {
        // Below a warning the libraries log paths and statements, so the level that is set applies only to the portal's own events.
        builder.Logging
            .AddConsole(ConfigureConsole)
            .AddConsoleFormatter<JsonLog, ConsoleFormatterOptions>()
            .SetMinimumLevel(settings.LogLevel > LogLevel.Warning ? settings.LogLevel : LogLevel.Warning)
            .AddFilter("Crc", settings.LogLevel)
            .AddFilter("Microsoft.AspNetCore.DataProtection.KeyManagement.XmlKeyManager", LogLevel.Error);

        builder.Configuration.AddInMemoryCollection(
            from variable in Environment.GetEnvironmentVariables().Cast<DictionaryEntry>()
            where $"{variable.Key}".StartsWith("OTEL_", StringComparison.Ordinal)
            select KeyValuePair.Create($"{variable.Key}", (string?)variable.Value));
        if (!string.IsNullOrEmpty(builder.Configuration[CollectorVariable]))
        {
            builder.Services.AddOpenTelemetry()
                .ConfigureResource(resource => resource.AddService(builder.Configuration["OTEL_SERVICE_NAME"] ?? "crc-portal"))
                .WithMetrics(metrics => metrics.AddMeter(Meters).AddOtlpExporter());
        }
    }

    private static void ConfigureConsole(ConsoleLoggerOptions console)
    {
        console.FormatterName = nameof(JsonLog);
        console.LogToStandardErrorThreshold = LogLevel.Trace;

        // A log collector that has stalled must not stall the portal.
        console.QueueFullMode = ConsoleLoggerQueueFullMode.DropWrite;
    }
}
