using System.Diagnostics;
using System.Text.RegularExpressions;
using Crc.Portal.Configuration;
using Crc.Portal.Tests.Faults;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Submissions;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Crc.Portal.Tests.Installing;

public sealed class ComposeTests(OwnPostgres postgres) : IClassFixture<OwnPostgres>
{
    private static readonly string RoleScript = Path.Combine(Checkout.Root, "migrations", "portal-role.sql");

    [Fact]
    public async Task The_compose_file_is_valid_needs_a_password_and_keeps_the_volumes_of_earlier_releases()
    {
        var (status, configuration) = await ReadComposeAsync(password: "secret");

        Assert.True(status == 0, configuration);
        Assert.Contains("Username=portal;Password=secret", configuration);
        Assert.Contains("POSTGRES_USER: crc", configuration);
        Assert.Contains(RoleScript, configuration);
        Assert.All(["crc_data", "crc_keys", "crc_database"], volume => Assert.Contains($"name: {volume}", configuration));
        Assert.NotEqual(0, (await ReadComposeAsync(password: "")).Status);
    }

    [Fact]
    public void The_image_is_built_from_every_folder_that_the_projects_draw_on()
    {
        string[] projects = Directory.GetFiles(Path.Combine(Checkout.Root, "src"), "*.csproj", SearchOption.AllDirectories);
        var folders = projects.SelectMany(project => Regex.Matches(File.ReadAllText(project), @"""\.\./\.\./(\w+)/"))
            .Select(match => match.Groups[1].Value)
            .ToHashSet();

        Assert.Contains("migrations", folders);
        Assert.All(folders, folder =>
        {
            Assert.Contains($"COPY {folder} {folder}", File.ReadAllLines(Path.Combine(Checkout.Root, "Dockerfile")));
            Assert.Contains($"!{folder}", File.ReadAllLines(Path.Combine(Checkout.Root, ".dockerignore")));
        });
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_portal_works_under_a_role_that_is_no_superuser(bool isOlderVolume)
    {
        using var folder = new ScratchFolder();
        var superuser = await postgres.CreateDatabaseAsync();
        var settings = new PortalSettings(folder.Path, TestPortal.AnyPort) { Database = superuser };
        if (isOlderVolume)
        {
            await using var older = await TestPortal.OpenAsync(settings, serves: false);
            await older.AddStudyAsync();
        }

        await using var connection = new NpgsqlConnection(superuser);
        await connection.OpenAsync();
        await new NpgsqlCommand("ALTER ROLE crc PASSWORD 'shared'", connection).ExecuteNonQueryAsync();
        await postgres.RunFileAsync(connection.Database, RoleScript, password: "it's shared");

        await using var portal = await TestPortal.OpenAsync(settings with { Database = $"{superuser};Username=portal" });
        var visit = await AgencyVisit.StartAsync(portal);
        Assert.Contains("Receipt for version 1", (await visit.SubmitAsync(AgencyVisit.CleanList)).Text);
        Assert.Equal("Ready", (await new Visitor(portal).GetAsync("/healthz")).Body);
        Assert.Equal(isOlderVolume ? 2 : 1, await portal.QueryAsync(db => db.Studies.CountAsync()));
        await Eventually.TrueAsync(() => portal.QueryAsync(db => db.TryScrubAsync()));

        Task RunAsync(string sql) => portal.QueryAsync(db => db.Database.ExecuteSqlRawAsync(sql));
        await RunAsync("""ALTER TABLE "Studies" ADD COLUMN "ByALaterMigration" text""");
        var refusal = await Assert.ThrowsAsync<PostgresException>(() => RunAsync("CREATE ROLE another"));
        Assert.Equal(PostgresErrorCodes.InsufficientPrivilege, refusal.SqlState);

        const string WithPasswords = "SELECT string_agg(rolname || ' ' || rolsuper, ',') FROM pg_authid WHERE rolpassword IS NOT NULL";
        Assert.Equal("portal false", await new NpgsqlCommand(WithPasswords, connection).ExecuteScalarAsync());
    }

    private static async Task<(int Status, string Output)> ReadComposeAsync(string password)
    {
        using var elsewhere = new ScratchFolder();
        await File.WriteAllTextAsync(elsewhere.PathOf(".env"), $"CRC_DB_PASSWORD={password}\n");
        var file = Path.Combine(Checkout.Root, "docker-compose.yml");
        string[] arguments = ["--file", file, "--env-file", elsewhere.PathOf(".env"), "config"];
        using var compose = Process.Start(new ProcessStartInfo(Prerequisite.Require("CRC_TEST_COMPOSE", "docker-compose"), arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var output = await Task.WhenAll(compose.StandardOutput.ReadToEndAsync(), compose.StandardError.ReadToEndAsync());
        await compose.WaitForExitAsync();
        return (compose.ExitCode, string.Concat(output));
    }
}
