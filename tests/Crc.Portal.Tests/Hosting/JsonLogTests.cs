using System.Text.Json;
using Crc.Portal.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace Crc.Portal.Tests.Hosting;

public sealed class JsonLogTests
{
    [Fact]
    public void A_fault_is_logged_with_where_it_happened_but_not_with_the_value_that_it_quotes()
    {
        var lookUp = Assert.Throws<KeyNotFoundException>(() => new Dictionary<string, int>()["Quenneville"]);
        var failure = new AggregateException(lookUp);
        KeyValuePair<string, object?>[] state = [new("Attempt", 2)];
        using var line = new StringWriter();

        var entry = new LogEntry<KeyValuePair<string, object?>[]>(LogLevel.Error, "Crc", default, state, failure, (_, _) => "Failed.");
        new JsonLog(TimeProvider.System).Write(entry, null, line);

        var logged = JsonElement.Parse(line.ToString());
        Assert.Contains("Quenneville", failure.Message);
        Assert.DoesNotContain("Quenneville", line.ToString());
        Assert.Matches($"(?s)KeyNotFoundException.*{nameof(JsonLogTests)}", logged.GetProperty("exception").GetString());
        Assert.Equal(2, logged.GetProperty("attempt").GetInt32());
    }
}
