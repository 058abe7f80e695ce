using System.Data.Common;
using System.Net.Sockets;
using System.Text.Encodings.Web;
using System.Text.Json;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;

namespace Crc.Portal.Hosting;

/// <summary>
/// One line of JSON for each event. Unlike the framework's format it leaves out most exceptions' messages, because an
/// unforeseen one quotes whatever it met: "The given key 'Smith' was not present".
/// </summary>
internal sealed class JsonLog(TimeProvider clock) : ConsoleFormatter(nameof(JsonLog))
{
    private static readonly JsonSerializerOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public override void Write<TState>(in LogEntry<TState> logEntry, IExternalScopeProvider? scopeProvider, TextWriter textWriter)
    {
        var line = new Dictionary<string, object?>
        {
            ["time"] = clock.GetUtcNow().UtcDateTime,
            ["level"] = logEntry.LogLevel.ToString(),
            ["category"] = logEntry.Category,
            ["message"] = logEntry.Formatter(logEntry.State, logEntry.Exception),
        };
        foreach (var (name, value) in logEntry.State as IEnumerable<KeyValuePair<string, object?>> ?? [])
        {
            if (value is not null && name != "{OriginalFormat}")
            {
                line.TryAdd(JsonNamingPolicy.CamelCase.ConvertName(name), value is int or long or bool ? value : value.ToString());
            }
        }

        if (logEntry.Exception is { } failure)
        {
            line["exception"] = Describe(failure);
        }

        textWriter.WriteLine(JsonSerializer.Serialize(line, Options));
    }

    /// <summary>The database, the disk and the network see identifiers only encrypted, so their messages are safe.</summary>
    private static string Describe(Exception failure)
    {
        var message = failure is DbException or IOException or SocketException or UnauthorizedAccessException ? $": {failure.Message}" : "";
        var cause = failure.InnerException is { } inner ? $"\nCaused by {Describe(inner)}" : "";
        return $"{failure.GetType()}{message}\n{failure.StackTrace}{cause}";
    }
}
