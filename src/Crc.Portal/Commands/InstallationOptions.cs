using System.CommandLine;
using Crc.Portal.Configuration;

namespace Crc.Portal.Commands;

/// <summary>The options that say where an installation's data are.</summary>
internal sealed class InstallationOptions
{
    private readonly Option<string> data = new("--data")
    {
        Description = T("The data folder. Also CRC_DATA."),
        DefaultValueFactory = _ => Variable("CRC_DATA") ?? "data",
    };

    private readonly Option<string?> keys = new("--keys")
    {
        Description = T("The folder of the key ring. Also CRC_KEYS. By default, keys in the data folder."),
    };

    private readonly Option<string?> database = new("--database")
    {
        Description = T("A PostgreSQL connection string. CRC_DATABASE keeps its password out of the process list. Without either, SQLite."),
    };

    public InstallationOptions(Command command)
    {
        command.Add(data);
        command.Add(database);
        command.Add(keys);
    }

    public static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    public PortalSettings Settings(ParseResult parsed, string urls = Serving.DefaultUrl)
    {
        var settings = new PortalSettings(parsed.GetRequiredValue(data), urls);
        return settings with
        {
            Database = parsed.GetValue(database) ?? Variable("CRC_DATABASE"),
            KeysFolder = parsed.GetValue(keys) ?? Variable("CRC_KEYS") ?? settings.KeysFolder,
        };
    }
}
