using Crc.Data.Accounts;
using Crc.Portal.Configuration;
using Crc.Portal.Hosting;
using Crc.Portal.Tests.Commands;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Storage;
using Crc.Tests.Support;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Crc.Portal.Tests.Hosting;

public sealed class KeyRotationTests
{
    [Theory, BothDatabases]
    public async Task A_rotation_beside_the_portal_moves_everything_to_a_new_key_and_earlier_backups_still_open(Database database)
    {
        await using var portal = await TestPortal.StartAsync(database);
        using var scratch = new ScratchFolder();
        var settings = portal.Settings;
        var doubtful = await DoubtfulStudy.OnAsync(portal);
        var account = doubtful.Study.Coordinator;
        var coordinator = await portal.SignInAsync(account);
        await portal.RunAsync(null, async (UserManager<Account> accounts) =>
            await accounts.SetAuthenticationTokenAsync((await accounts.FindByIdAsync($"{account.Id}"))!, "test", "secret", "kept"));
        var oldKey = Directory.GetFiles(settings.KeysFolder).Single();
        var oldRing = CopyKey(oldKey, scratch.PathOf("old"));
        await using var otherNode = await TestPortal.OpenAsync(settings with { KeysFolder = oldRing }, serves: false);
        Assert.Equal(0, (await RunAsync(settings, "backup", scratch.PathOf("before.zip"))).ExitCode);

        Assert.Contains("moved 1 open study", (await RunAsync(settings, "rotate-keys")).Output);

        // Nothing has told the running portal of the new key.
        var current = await portal.QueryAsync(db => db.Studies.SingleAsync());
        Assert.Equal(DoubtfulStudy.People, await (doubtful with { Study = doubtful.Study with { Study = current } }).CountPeopleAsync());
        Assert.Contains("Overview", (await coordinator.GetAsync(doubtful.Study.PathTo())).Text);
        await portal.AddStudyAsync();
        Assert.Equal(1, await portal.QueryAsync(db => db.AuditEvents.CountAsync(row => row.Action == "keys.rotated")));
        await portal.AwaitScrubAsync();
        Assert.DoesNotContain(await portal.DatabaseFilesAsync(), file => file.AsSpan().IndexOf(doubtful.Study.Study.WrappedKey) >= 0);

        var newRing = CopyKey(Directory.GetFiles(settings.KeysFolder).Single(key => key != oldKey), scratch.PathOf("new"));
        await using var underNewKey = await TestPortal.OpenAsync(settings with { KeysFolder = newRing }, serves: false);
        Assert.Equal("kept", await underNewKey.RunAsync(
            null, (UserManager<Account> accounts) => accounts.GetAuthenticationTokenAsync(account, "test", "secret")));
        Assert.Equal(HealthStatus.Unhealthy, await KeyRingTests.HealthAsync(otherNode));
        Assert.Contains("from before a rotation", (await RunAsync(otherNode.Settings, "rotate-keys")).Error);
        Assert.Single(Directory.GetFiles(oldRing));

        var elsewhere = new PortalSettings(scratch.PathOf("restored"), TestPortal.AnyPort) { KeysFolder = settings.KeysFolder };
        Assert.Equal(0, (await RunAsync(elsewhere, "restore", scratch.PathOf("before.zip"))).ExitCode);
        await using var restored = await TestPortal.OpenAsync(elsewhere, serves: false);
        Assert.Equal(DoubtfulStudy.People, await (doubtful with { Portal = restored }).CountPeopleAsync());
    }

    [Fact]
    public async Task A_rotation_that_fails_at_its_last_step_changes_no_row_and_can_be_run_again()
    {
        using var scratch = new ScratchFolder();
        var settings = new PortalSettings(scratch.Path, TestPortal.AnyPort);
        await using var portal = await TestPortal.OpenAsync(settings, serves: false);
        var study = (await portal.AddStudyAsync()).Study;
        await portal.QueryAsync(db => db.Database.ExecuteSqlRawAsync(
            "CREATE TRIGGER Interruption BEFORE UPDATE ON Installation BEGIN SELECT RAISE(ABORT, 'interrupted'); END"));

        Assert.Contains("interrupted", (await RunAsync(settings, "rotate-keys")).Error);

        Assert.Equal(study.WrappedKey, (await portal.QueryAsync(db => db.Studies.SingleAsync())).WrappedKey);
        Assert.Null(await portal.QueryAsync(new KeyRing(settings.KeysFolder).CheckAsync));
        await portal.QueryAsync(db => db.Database.ExecuteSqlRawAsync("DROP TRIGGER Interruption"));
        Assert.Equal(0, (await RunAsync(settings, "rotate-keys")).ExitCode);
        Assert.Null(await portal.QueryAsync(new KeyRing(settings.KeysFolder).CheckAsync));
    }

    private static string CopyKey(string key, string folder)
    {
        File.Copy(key, Path.Combine(Directory.CreateDirectory(folder).FullName, Path.GetFileName(key)));
        return folder;
    }

    private static Task<CommandRun> RunAsync(PortalSettings settings, params string[] command)
    {
        string[] postgres = settings.Database is { } connection ? ["--database", connection] : [];
        return CommandRun.OfAsync([.. command, "--data", settings.DataFolder, "--keys", settings.KeysFolder, .. postgres]);
    }
}
