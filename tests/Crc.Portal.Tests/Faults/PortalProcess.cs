using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;
using Crc.Portal.Configuration;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Faults;

/// <summary><c>crc serve</c> in a process of its own.</summary>
internal sealed class PortalProcess : IDisposable
{
    private readonly Process process;
    private readonly ConcurrentQueue<string> lines = new();

    private PortalProcess(ProcessStartInfo start)
    {
        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => lines.Enqueue(line.Data ?? "");
        process.ErrorDataReceived += (_, line) => lines.Enqueue(line.Data ?? "");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public Uri Address => new(Announcement.Groups[1].Value);

    /// <summary>All that it has written to either stream.</summary>
    public string Log => string.Join('\n', lines);

    private Match Announcement => Regex.Match(Log, @"CRC Portal .*at (http://127\.0\.0\.1:\d+/)");

    public static async Task<PortalProcess> StartAsync(PortalSettings settings, params (string Name, string Value)[] variables)
    {
        string[] command = [typeof(Program).Assembly.Location, "serve", "--urls", settings.Urls, "--role", $"{settings.Role}"];
        var start = new ProcessStartInfo("dotnet", command) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var inherited in start.Environment.Keys.Where(name => Regex.IsMatch(name, "^(CRC|OTEL)_")).ToList())
        {
            start.Environment.Remove(inherited);
        }

        start.Environment["CRC_DATA"] = settings.DataFolder;
        start.Environment["CRC_WARM_UP"] = "false";
        start.Environment["CRC_DATABASE"] = settings.Database;
        start.Environment["CRC_PUBLIC_URL"] = settings.PublicUrl?.AbsoluteUri;
        start.Environment["CRC_JOB_TAKEOVER_SECONDS"] = $"{settings.JobTakeover.TotalSeconds}";
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        var portal = new PortalProcess(start);
        await Eventually.TrueAsync(() => portal.Announcement.Success || portal.process.HasExited);
        Assert.True(portal.Announcement.Success, portal.Log);
        return portal;
    }

    /// <summary>With SIGKILL, which lets it finish nothing.</summary>
    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
