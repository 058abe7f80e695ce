using System.Net;
using System.Text.RegularExpressions;
using Crc.Analysis.Estimation;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Storage;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Closing;

public sealed class RetirementTests(Portals portals)
{
    private const string Delete = "Delete the study for good";

    [Theory, BothDatabases]
    public async Task A_deleted_study_leaves_only_its_trail_and_an_administrator_sees_the_fact(Database database)
    {
        await using var portal = await TestPortal.StartAsync(database);
        var neighbour = await DoubtfulStudy.OnAsync(portal);
        var before = await CountValuesAsync(portal);
        var full = await FullStudy.OnAsync(portal);
        var study = full.Study;
        var analysis = await portal.AnalyseAsync(study, new AnalysisOptions());
        await full.Coordinator.PostAsync(study.PathTo($"analyses/{analysis.Id}/choose"));
        await full.Coordinator.PostAsync(study.PathTo("team/invite"), ("Email", "reader@example.org"), ("Role", "Reader"));
        await (await full.Coordinator.GetAsync(study.PathTo("reports/issuer"))).SubmitAsync("Save");
        var page = await (await full.Coordinator.GetAsync(study.PathTo())).FollowAsync("Delete the study");
        Assert.Contains("can be archived", (await full.Coordinator.PostAsync(study.PathTo("archive"))).Errors);
        Assert.Contains("Nothing has been destroyed", (await page.SubmitAsync(Delete, ("Confirmation", "yes"))).Errors);
        Assert.DoesNotContain(0, await full.CountAsync());
        await full.Coordinator.PostAsync(study.PathTo("analyses"));

        Assert.Contains("is deleted", (await page.SubmitAsync(Delete, ("Confirmation", "Delete"))).Text);

        Assert.Equal(before, await CountValuesAsync(portal));
        await portal.AwaitScrubAsync();
        Assert.DoesNotContain(await portal.DatabaseFilesAsync(), file => file.AsSpan().IndexOf(study.Study.WrappedKey) >= 0);
        Assert.Equal(HttpStatusCode.NotFound, (await full.Clinic.GetAsync(full.Home)).Status);
        Assert.Equal(DoubtfulStudy.People, await neighbour.CountPeopleAsync());
        Assert.True(await portal.QueryAsync(db => db.AuditEvents.AnyAsync(row => row.AgencyId == study.Agencies[0].Agency.Id)));
        var administrator = await portal.SignInAsync(await portal.AddAccountAsync("Test Administrator", isAdministrator: true));
        Assert.Contains($"Deleted the study “Test study” ({study.Id})", (await administrator.GetAsync("/admin/audit")).Text);
    }

    [Theory, BothDatabases]
    public async Task A_published_study_cannot_be_deleted_and_is_only_read_while_it_is_archived(Database database)
    {
        var full = await FullStudy.OnAsync(await portals.OnAsync(database));
        var study = full.Study;
        var coordinator = full.Coordinator;
        await full.Portal.AnalyseAsync(study, new AnalysisOptions());
        var report = await full.Portal.PublishAsync(study);
        await coordinator.PostAsync(study.PathTo($"reports/{report.Id}/withdraw"), ("Reason", "A mistake."));
        Assert.Contains("cannot be deleted", (await coordinator.PostAsync(study.PathTo("delete"), ("Confirmation", "delete"))).Errors);
        Assert.DoesNotContain(0, await full.CountAsync());

        var overview = await (await (await coordinator.GetAsync(study.PathTo())).FollowAsync("Archive")).SubmitAsync("Archive");

        Assert.Contains("It can be read, but not worked on", overview.Text);
        Assert.Contains("Test study", (await full.Clinic.GetAsync("/")).TextOf("details"));
        Assert.Equal(HttpStatusCode.OK, (await coordinator.GetAsync(study.PathTo($"reports/{report.Id}/team.pdf"))).Status);
        Assert.Equal(HttpStatusCode.Conflict, (await full.Upload.SubmitAsync("Submit the list")).Status);
        Assert.Contains("The study is archived", (await coordinator.PostAsync(study.PathTo("linkage"))).Text);
        Assert.Equal(HttpStatusCode.Forbidden, (await full.Clinic.PostAsync(study.PathTo("unarchive"))).Status);
        var found = await full.Clinic.PostAsync($"{full.Home}/erase", ("Reference", "c-only"));
        Assert.Contains("The person is erased", (await found.SubmitAsync("Erase for good")).Text);

        await (await overview.FollowAsync("Take it out")).SubmitAsync("Take it out");

        Assert.Empty((await coordinator.GetAsync("/")).TextOf("details"));
        Assert.Empty((await (await coordinator.PostAsync(study.PathTo("linkage"))).AwaitJobAsync()).Errors);
        var trail = (await coordinator.GetAsync(study.PathTo("audit"))).Text;
        Assert.All(["Archived the study", "out of the archive"], fact => Assert.Contains(fact, trail));
    }

    /// <summary>In every table but those of the accounts, the trail and letters.</summary>
    private static async Task<Dictionary<string, int>> CountValuesAsync(TestPortal portal) => (await portal.DumpAsync())
        .Where(table => !Regex.IsMatch(table.Key, "^(AspNet|Sessions|AuditEvents|UnsentLetters|sqlite_)"))
        .ToDictionary(table => table.Key, table => table.Value.Count);
}
