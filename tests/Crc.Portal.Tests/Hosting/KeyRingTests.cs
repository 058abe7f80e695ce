using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;
using Crc.Portal.Configuration;
using Crc.Portal.Hosting;
using Crc.Portal.Hosting.Keys;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Logging;

namespace Crc.Portal.Tests.Hosting;

public sealed class KeyRingTests
{
    [Fact]
    public async Task A_ring_that_is_lost_under_a_running_portal_is_reported_and_never_replaced()
    {
        using var log = new RecordedLog();
        await using var portal = await TestPortal.StartAsync(Database.Sqlite, builder => builder.Logging.AddProvider(log));
        var study = await portal.AddStudyAsync();
        var coordinator = await portal.SignInAsync(study.Coordinator);
        var keys = portal.Settings.KeysFolder;
        var name = Path.GetFileName(Directory.GetFiles(keys).Single());
        string[] ListKeys() => Directory.Exists(keys) ? Directory.GetFiles(keys) : [];
        Action[] mishaps =
        [
            () => { },
            () => Directory.CreateDirectory(keys),
            () => File.WriteAllText(Path.Combine(Directory.CreateDirectory(keys).FullName, name), "<key"),
            () => KeySet.Generate(DateTimeOffset.UtcNow).Document.Save(Path.Combine(Directory.CreateDirectory(keys).FullName, "other.xml")),
        ];

        foreach (var mishap in mishaps)
        {
            log.Lines.Clear();
            Directory.Move(keys, keys + ".away");
            mishap();
            var left = ListKeys();

            // A cookie under an unknown key is what makes Data Protection read its folder again.
            var stranger = new Visitor(portal);
            stranger.Headers["Cookie"] = Regex.Replace(coordinator.Cookies, "=CfDJ8.{8}", "=CfDJ8AAAAAAAA");
            await stranger.GetAsync("/");
            var page = await coordinator.GetAsync(study.PathTo());
            var health = await stranger.GetAsync("/healthz");
            await portal.AddStudyAsync();

            Assert.Equal(HttpStatusCode.ServiceUnavailable, page.Status);
            Assert.Contains("cannot reach its keys", page.Text);
            Assert.DoesNotContain(keys, page.Body);
            Assert.Equal(HttpStatusCode.ServiceUnavailable, health.Status);
            Assert.Contains("key ring", health.Body);
            Assert.Equal(HttpStatusCode.OK, (await stranger.GetAsync("/livez")).Status);
            Assert.Contains(keys, Assert.Single(log.Lines, line => line.StartsWith("Critical", StringComparison.Ordinal)));
            Assert.Equal(left, ListKeys());

            Directory.CreateDirectory(keys).Delete(recursive: true);
            Directory.Move(keys + ".away", keys);
            Assert.Contains("Overview", (await coordinator.GetAsync(study.PathTo())).Text);
            Assert.Equal(HealthStatus.Healthy, await HealthAsync(portal));
        }

        await using var restarted = await TestPortal.OpenAsync(portal.Settings, serves: false);
    }

    [Fact]
    public async Task A_key_that_has_expired_goes_on_being_used()
    {
        using var scratch = new ScratchFolder();
        var settings = new PortalSettings(scratch.Path, TestPortal.AnyPort);
        await (await TestPortal.OpenAsync(settings, serves: false)).DisposeAsync();
        var key = Directory.GetFiles(settings.KeysFolder).Single();
        await File.WriteAllTextAsync(key, Regex.Replace(await File.ReadAllTextAsync(key), @"Date>\d{4}-\d\d-\d\d", "Date>2020-01-01"));

        await using var portal = await TestPortal.OpenAsync(settings);
        await portal.SignInAsync((await portal.AddStudyAsync()).Coordinator);

        Assert.Equal([key], Directory.GetFiles(settings.KeysFolder));
        Assert.Null(await portal.QueryAsync(new KeyRing(settings.KeysFolder).CheckAsync));
    }

    [Fact]
    public async Task A_key_that_may_not_be_read_is_called_a_matter_of_permission()
    {
        if (!OperatingSystem.IsLinux())
        {
            Assert.Skip("The test uses the permissions of Linux.");
            return;
        }

        using var scratch = new ScratchFolder();
        var settings = new PortalSettings(scratch.Path, TestPortal.AnyPort);
        await (await TestPortal.OpenAsync(settings, serves: false)).DisposeAsync();
        var key = Directory.GetFiles(settings.KeysFolder).Single();
        File.SetUnixFileMode(key, UnixFileMode.None);

        // Root reads every file unless it gives up that right.
        string[] unprivileged = Environment.IsPrivilegedProcess ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] : [];
        string[] command = [.. unprivileged, "dotnet", typeof(Program).Assembly.Location, "rotate-keys", "--data", scratch.Path];
        using var process = Process.Start(new ProcessStartInfo(command[0], command[1..]) { RedirectStandardError = true })!;
        var error = await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();

        Assert.Equal(2, process.ExitCode);
        Assert.Contains($"Permission denied: the user {Environment.UserName} may not use the key ring at {key}", error);
        Assert.Equal([key], Directory.GetFiles(settings.KeysFolder));
    }

    internal static async Task<HealthStatus> HealthAsync(TestPortal portal) =>
        (await portal.Services.GetRequiredService<HealthCheckService>().CheckHealthAsync(check => check.Name == "keys")).Status;
}
