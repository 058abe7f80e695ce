using System.Data.Common;
using System.Net;
using Crc.Data.Storage;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Crc.Portal.Tests.Faults;

public sealed class FullDiskTests
{
    [Fact]
    public async Task When_SQLite_cannot_grow_pages_and_the_health_check_say_so_until_it_can()
    {
        var limit = new SizeLimit();
        await using var portal = await TestPortal.StartAsync(
            Database.Sqlite, builder => builder.Services.ConfigureDbContext<SqliteDb>(db => db.AddInterceptors(limit)));
        var account = await portal.AddAccountAsync("Test Clerk");

        limit.IsReached = true;
        var page = await new Visitor(portal).TrySignInAsync(account);
        for (var tries = 0; tries < 200 && page.Status == HttpStatusCode.OK; tries++)
        {
            // The last pages of the file still have room for some rows.
            page = await new Visitor(portal).TrySignInAsync(account);
        }

        await AssertFullAsync(portal, page);
        limit.IsReached = false;
        Assert.Equal("Ready", (await new Visitor(portal).GetAsync("/healthz")).Body);
        await portal.SignInAsync(account);
    }

    // A real disk cannot be filled without privileges, so triggers raise the error that PostgreSQL gives for one.
    [Fact]
    public async Task When_PostgreSQL_reports_a_full_disk_it_is_not_taken_for_an_outage()
    {
        await using var portal = await TestPortal.StartAsync(Database.Postgres);
        var account = await portal.AddAccountAsync("Test Clerk");
        Task RunAsync(string sql) => portal.QueryAsync(db => db.Database.ExecuteSqlRawAsync(sql));
        Assert.Equal("Ready", (await new Visitor(portal).GetAsync("/healthz")).Body);

        await RunAsync("""
            CREATE FUNCTION no_row() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
            CREATE FUNCTION no_table() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
            CREATE TRIGGER no_row BEFORE INSERT ON "Sessions" EXECUTE FUNCTION no_row();
            CREATE EVENT TRIGGER no_table ON ddl_command_start WHEN TAG IN ('CREATE TABLE') EXECUTE FUNCTION no_table();
            """);
        await AssertFullAsync(portal, await new Visitor(portal).TrySignInAsync(account));

        await RunAsync("DROP FUNCTION no_row, no_table CASCADE");
        Assert.Equal("Ready", (await new Visitor(portal).GetAsync("/healthz")).Body);
    }

    [Fact]
    public async Task A_check_that_throws_is_named_without_its_message()
    {
        static HealthCheckResult Throw() => throw new IOException("A private path.");
        await using var portal = await TestPortal.StartAsync(
            Database.Sqlite, builder => builder.Services.AddHealthChecks().AddCheck("planted", Throw));

        Assert.Equal("The check 'planted' failed", (await new Visitor(portal).GetAsync("/healthz")).Body);
    }

    private static async Task AssertFullAsync(TestPortal portal, Page page)
    {
        Assert.Equal(HttpStatusCode.ServiceUnavailable, page.Status);
        Assert.StartsWith("The portal's disk is full", page.Text);

        var health = await new Visitor(portal).GetAsync("/healthz");
        Assert.Equal((HttpStatusCode.ServiceUnavailable, "The disk is full"), (health.Status, health.Body));
        Assert.Equal("Alive", (await new Visitor(portal).GetAsync("/livez")).Body);
    }

    /// <summary>SQLite raises a limit that is too low to the file's present size, and then fails as it does on a full disk.</summary>
    private sealed class SizeLimit : DbConnectionInterceptor
    {
        public bool IsReached { get; set; }

        public override async Task ConnectionOpenedAsync(
            DbConnection connection, ConnectionEndEventData eventData, CancellationToken cancellationToken = default)
        {
            await using var pragma = connection.CreateCommand();
            pragma.CommandText = IsReached ? "PRAGMA max_page_count = 1" : "PRAGMA max_page_count = 1000000";
            await pragma.ExecuteNonQueryAsync(cancellationToken);
        }
    }
}
