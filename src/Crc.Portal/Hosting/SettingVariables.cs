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

    public Outcome<PortalSettings> ApplyTo(PortalSettings usual)
    {
        var settings = usual with
        {
            Proxies = [.. Networks("CRC_PROXIES")],
            LogLevel = Level("CRC_LOG_LEVEL") ?? LogLevel.Information,
            IdleTimeout = Number("CRC_IDLE_MINUTES", 2, 720) is { } minutes ? TimeSpan.FromMinutes(minutes) : usual.IdleTimeout,
            FailedSignInsPerMinute = Number("CRC_FAILED_SIGN_INS_PER_MINUTE", 1, 100_000) ?? usual.FailedSignInsPerMinute,
            UploadsPerMinute = Number("CRC_UPLOADS_PER_MINUTE", 1, 100_000) ?? usual.UploadsPerMinute,
            JobTakeover = Number("CRC_JOB_TAKEOVER_SECONDS", 4, 3600) is { } seconds ? TimeSpan.FromSeconds(seconds) : usual.JobTakeover,
            KeepsLinksFromCoordinators = NamesAdministrators("CRC_INVITATION_LINKS") ?? usual.KeepsLinksFromCoordinators,
            BreachedPasswords = Passwords("CRC_BREACHED_PASSWORDS"),
        };
        CheckAddress(Telemetry.CollectorVariable);
        return faults is [] ? settings : new Refusal(string.Join(Environment.NewLine, faults));
    }

    private int? Number(string name, int least, int most) => variable(name) switch
    {
        null => null,
        var text when int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most => number,
        _ => Fault<int>(name, $"a whole number from {least} to {most}"),
    };

    private LogLevel? Level(string name) => variable(name)?.ToLowerInvariant() switch
    {
        null => null,
        "information" => LogLevel.Information,
        "warning" => LogLevel.Warning,
        "error" => LogLevel.Error,
        _ => Fault<LogLevel>(name, "information, warning or error"),
    };

    private bool? NamesAdministrators(string name) => variable(name)?.ToLowerInvariant() switch
    {
        null => null,
        "administrators" => true,
        "coordinators" => false,
        _ => Fault<bool>(name, "administrators or coordinators"),
    };

    /// <summary>Most of any such list is too short to be chosen here anyway, and need not be kept.</summary>
    private HashSet<string> Passwords(string name)
    {
        try
        {
            var lines = variable(name) is { } file ? File.ReadLines(file) : [];
            return lines.Where(line => line.Length >= AccessSetup.MinPasswordLength).ToHashSet(StringComparer.OrdinalIgnoreCase);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            Fault<int>(name, "a readable file with one password on each line");
            return [];
        }
    }

    private IEnumerable<IPNetwork> Networks(string name) => (variable(name) ?? "")
        .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        .Select(text => IPNetwork.TryParse(text, out var network) ? network
            : IPAddress.TryParse(text, out var address) ? new IPNetwork(address, 8 * address.GetAddressBytes().Length)
            : Fault<IPNetwork>(name, "addresses or networks with commas between, like 10.0.0.5,172.16.0.0/12"))
        .OfType<IPNetwork>();

    /// <summary>The exporter would ignore an address that it cannot read, and send to its default.</summary>
    private void CheckAddress(string name)
    {
        if (variable(name) is { } text && !(Uri.TryCreate(text, UriKind.Absolute, out var address) && address.Scheme is "http" or "https"))
        {
            Fault<int>(name, "an address like http://collector:4317");
        }
    }

    private T? Fault<T>(string name, string wanted)
        where T : struct
    {
        faults.Add($"{name} is '{variable(name)}'. Set it to {wanted}, or leave it out.");
        return null;
    }
}
