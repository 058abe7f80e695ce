using Crc.Data.Storage;
using Crc.Portal.Configuration;
using Crc.Portal.Hosting;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Portal.Tests.Hosting;

public sealed class WarmUpTests
{
    [Fact]
    public async Task The_warm_up_shows_the_everyday_pages_and_leaves_nothing_behind()
    {
        using var folder = new ScratchFolder();
        var settings = new PortalSettings(folder.Path, TestPortal.AnyPort) { Database = await TestPostgres.CreateDatabaseAsync() };
        await using var app = await PortalHost.CreateAsync(settings);

        var shown = await WarmUp.RunAsync(app, TestContext.Current.CancellationToken);

        string[] pages = ["", "/submissions", "/submissions/{agencyId:guid}", "/team", "/audit", "/collection", "/linkage", "/reports"];
        Assert.Superset(pages.Select(page => "studies/{studyId:guid}" + page).Append("").ToHashSet(), shown.ToHashSet());
        await using var scope = app.Services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<PortalDb>();
        Assert.Equal(0, await db.Users.CountAsync());
        Assert.Equal(0, await db.Studies.CountAsync());
        Assert.Equal(0, await db.AuditEvents.CountAsync());
    }
}
