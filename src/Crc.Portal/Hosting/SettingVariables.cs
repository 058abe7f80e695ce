using System.Globalization;
using System.Net;
using Crc.Analysis;
using Crc.Portal.Access;
using Crc.Portal.Configuration;

namespace Crc.Portal.Hosting;

/// <summary>Reads the settings that only environment variables give, and names every one that is wrong.</summary>
internal sealed class SettingVariables(Func<string, string?> variable)
{
    private readonly List<string> faults = [];

    public Outcome<PortalSettings> ApplyTo(PortalSettings defaults)
    {
        var settings = defaults with
        {
            Proxies = [.. Networks("CRC_PROXIES")],
            LogLevel = Level("CRC_LOG_LEVEL") ?? LogLevel.Information,
            IdleTimeout = Number("CRC_IDLE_MINUTES", 2, 720) is { } minutes ? TimeSpan.FromMinutes(minutes) : defaults.IdleTimeout,
            FailedSignInsPerMinute = Number("CRC_FAILED_SIGN_INS_PER_MINUTE", 1, 100_000) ?? defaults.FailedSignInsPerMinute,
            UploadsPerMinute = Number("CRC_UPLOADS_PER_MINUTE", 1, 100_000) ?? defaults.UploadsPerMinute,
            JobTakeover = Number("CRC_JOB_TAKEOVER_SECONDS", 4, 3600) is { } seconds
                ? TimeSpan.FromSeconds(seconds)
                : defaults.JobTakeover,
            JobTimeLimit = Number("CRC_JOB_MINUTES", 1, 10_000) is { } limit ? TimeSpan.FromMinutes(limit) : defaults.JobTimeLimit,
            KeepsLinksFromCoordinators = NamesAdministrators("CRC_INVITATION_LINKS") ?? defaults.KeepsLinksFromCoordinators,
            Language = FindLanguage("CRC_LANGUAGE") ?? defaults.Language,
            BreachedPasswords = Passwords("CRC_BREACHED_PASSWORDS"),
            Providers = new ProviderVariables(variable, faults).Read(defaults.PublicUrl),
        };
        CheckAddress(Telemetry.CollectorVariable);
        return faults is [] ? settings : new WordedRefusal(string.Join(Environment.NewLine, faults));
    }

    /// <summary>A bare address is the network of that address alone.</summary>
    private static IPNetwork? ParseNetwork(string text)
    {
        if (IPNetwork.TryParse(text, out var network))
        {
            return network;
        }

        return IPAddress.TryParse(text, out var address) ? new IPNetwork(address, 8 * address.GetAddressBytes().Length) : null;
    }

    private int? Number(string name, int min, int max) => variable(name) switch
    {
        null => null,
        var text when int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= min && number <= max => number,
        _ => Fault<int>(name, T($"Set it to a whole number from {min} to {max}, or leave it out.")),
    };

    private LogLevel? Level(string name) => variable(name)?.ToLowerInvariant() switch
    {
        null => null,
        "information" => LogLevel.Information,
        "warning" => LogLevel.Warning,
        "error" => LogLevel.Error,
        _ => Fault<LogLevel>(name, T("Set it to information, warning or error, or leave it out.")),
    };

    private bool? NamesAdministrators(string name) => variable(name)?.ToLowerInvariant() switch
    {
        null => null,
        "administrators" => true,
        "coordinators" => false,
        _ => Fault<bool>(name, T("Set it to administrators or coordinators, or leave it out.")),
    };

    private Language? FindLanguage(string name)
    {
        var language = Language.Find(variable(name));
        if (language is null && variable(name) is not null)
        {
            Fault<int>(name, T($"Set it to {Format.Alternatives(Language.Offered.Select(offered => offered.Code))}, or leave it out."));
        }

        return language;
    }

    /// <summary>Keeps only the passwords that are long enough to be chosen here, which is a small part of any such list.</summary>
    private HashSet<string> Passwords(string name)
    {
        try
        {
            var lines = variable(name) is { } file ? File.ReadLines(file) : [];
            return lines.Where(line => line.Length >= AccessSetup.MinPasswordLength).ToHashSet(StringComparer.OrdinalIgnoreCase);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            Fault<int>(name, T("Set it to a readable file with one password on each line, or leave it out."));
            return [];
        }
    }

    private IEnumerable<IPNetwork> Networks(string name) => (variable(name) ?? "")
        .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        .Select(text => ParseNetwork(text) ?? Fault<IPNetwork>(
            name, T("Set it to addresses or networks with commas between, like 10.0.0.5,172.16.0.0/12, or leave it out.")))
        .OfType<IPNetwork>();

    /// <summary>The exporter would ignore an address that it cannot read, and send to its default.</summary>
    private void CheckAddress(string name)
    {
        if (variable(name) is { } text && !(Uri.TryCreate(text, UriKind.Absolute, out var address) && address.Scheme is "http" or "https"))
        {
            Fault<int>(name, T("Set it to an address like http://collector:4317, or leave it out."));
        }
    }

    private TValue? Fault<TValue>(string name, string remedy)
        where TValue : struct
    {
        faults.Add(Sentences(T($"{name} is '{variable(name)}'."), remedy));
        return null;
    }
}
