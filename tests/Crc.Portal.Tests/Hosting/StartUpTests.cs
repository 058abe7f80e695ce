using Crc.Portal.Commands;
using Crc.Portal.Configuration;
using Crc.Portal.Hosting;
using Crc.Portal.Tests.Commands;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Configuration;

namespace Crc.Portal.Tests.Hosting;

public sealed class StartUpTests(Portals portals)
{
    [Theory, BothDatabases]
    public async Task A_missing_wrong_or_damaged_key_ring_stops_the_start_and_no_key_is_made(Database database)
    {
        var portal = await portals.OnAsync(database);
        var stranger = await portals.OnAsync(database == Database.Sqlite ? Database.Postgres : Database.Sqlite);
        using var scratch = new ScratchFolder();
        var keys = scratch.PathOf("keys");
        async Task<string> RefusalAsync()
        {
            string[] postgres = portal.Settings.Database is { } connection ? ["--database", connection] : [];
            var run = await CommandRun.OfAsync(["serve", "--data", portal.Settings.DataFolder, "--keys", keys, .. postgres]);
            Assert.Equal(2, run.ExitCode);
            return run.Error;
        }

        Assert.Contains($"The key ring is missing from {keys}", await RefusalAsync());
        Assert.False(Directory.Exists(keys));

        var key = Path.Combine(Directory.CreateDirectory(keys).FullName, "key-1.xml");
        File.Copy(Directory.GetFiles(stranger.Settings.KeysFolder).Single(), key);
        Assert.Contains("does not open this database", await RefusalAsync());

        await File.WriteAllTextAsync(key, "<key");
        Assert.Contains("does not open this database", await RefusalAsync());
        Assert.Equal([key], Directory.GetFiles(keys));
    }

    [Fact]
    public async Task A_second_portal_is_kept_off_a_SQLite_installation()
    {
        using var scratch = new ScratchFolder();
        using var first = InstallationTask.Occupy(new PortalSettings(scratch.Path, TestPortal.AnyPort));

        Assert.Contains("A portal is running on", (await CommandRun.OfAsync("serve", "--data", scratch.Path)).Error);
    }

    [Fact]
    public async Task A_database_from_a_later_version_is_left_alone()
    {
        using var scratch = new ScratchFolder();
        await using var portal = await TestPortal.OpenAsync(new PortalSettings(scratch.Path, TestPortal.AnyPort), serves: false);
        await portal.QueryAsync(db => db.Database.ExecuteSqlRawAsync("INSERT INTO __EFMigrationsHistory VALUES ('99990101_Next', '99')"));

        Assert.Contains("another version", (await CommandRun.OfAsync("serve", "--data", scratch.Path)).Error);
    }

    [Theory]
    [InlineData("cannot listen", "--urls", "https://127.0.0.1:1")]
    [InlineData("not the root of a site", "--public-url", "https://example.org/crc")]
    [InlineData("connection cannot be read", "--database", "postgres://localhost/crc")]
    [InlineData("through PostgreSQL", "--role", "worker")]
    public async Task A_wrong_option_is_named_before_anything_is_made(string message, string option, string value)
    {
        using var scratch = new ScratchFolder();

        var run = await CommandRun.OfAsync("serve", "--data", scratch.PathOf("data"), option, value);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
        Assert.False(Directory.Exists(scratch.PathOf("data")));
    }

    [Fact]
    public void Variables_are_read_and_every_wrong_one_is_named()
    {
        var usual = new PortalSettings("data", TestPortal.AnyPort);
        Dictionary<string, string> right = new() { ["CRC_IDLE_MINUTES"] = "10", ["CRC_PROXIES"] = "192.0.2.5, 198.51.100.0/24" };
        Dictionary<string, string> wrong = new() { ["CRC_IDLE_MINUTES"] = "0", ["CRC_PROXIES"] = "proxy", ["CRC_LOG_LEVEL"] = "all" };
        wrong[Telemetry.CollectorVariable] = "collector:4317";
        (right["CRC_INVITATION_LINKS"], wrong["CRC_INVITATION_LINKS"]) = ("administrators", "nobody");
        wrong["CRC_BREACHED_PASSWORDS"] = "no/such/list.txt";

        var settings = new SettingVariables(right.GetValueOrDefault).ApplyTo(usual).Value;
        var refusal = new SettingVariables(wrong.GetValueOrDefault).ApplyTo(usual).Refusal;

        Assert.Equal(TimeSpan.FromMinutes(10), settings.IdleTimeout);
        Assert.True(settings.KeepsLinksFromCoordinators);
        Assert.Equal(["192.0.2.5/32", "198.51.100.0/24"], settings.Proxies.Select(network => $"{network}"));
        Assert.All(wrong, variable => Assert.Contains($"{variable.Key} is '{variable.Value}'", refusal?.InWords()));
    }

    [Theory]
    [InlineData("From", "crc", "CRC_SMTP__FROM")]
    [InlineData("Port", "smtp", "PORT (a number)")]
    [InlineData("Passwrod", "secret", "PASSWORD")]
    public void A_wrong_mail_setting_is_named(string name, string value, string message)
    {
        var configuration = new ConfigurationManager { ["Smtp:Host"] = "mail.example.org", ["Smtp:From"] = "crc@example.org" };
        Assert.Null(SettingChecks.CheckMail(configuration));

        configuration[$"Smtp:{name}"] = value;

        Assert.Contains(message, SettingChecks.CheckMail(configuration)?.InWords());
    }
}
