using Crc.Data.Audit;
using Crc.Data.Jobs;
using Crc.Data.Storage;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Portal.Tests.Audit;

public sealed class AuditTests(Portals portals)
{
    [Theory, BothDatabases]
    public async Task A_coordinator_filters_the_trail_and_exports_what_is_shown(Database database)
    {
        var (portal, study) = await DoubtfulStudy.OnAsync(await portals.OnAsync(database));
        var coordinator = await portal.SignInAsync(study.Coordinator);
        await (await coordinator.GetAsync(study.PathTo("review"))).FollowAsync("Review the next pair");
        var trail = await coordinator.GetAsync(study.PathTo("audit"));
        async Task<string[]> FilterAsync(params (string, string)[] fields) => Deeds(await trail.SubmitAsync("Filter", fields));
        var police = study.Agencies[1];
        var today = DateOnly.FromDateTime(DateTime.UtcNow);

        Assert.Equal(
            ["Looked at identifiers from “Agency Police” in review."],
            await FilterAsync(("Topic", "Looks"), ("Agency", $"{police.Agency.Id}")));
        Assert.StartsWith("Submitted version 1", Assert.Single(await FilterAsync(("Who", $"{police.Contact.Id}"))));
        Assert.Equal(2, (await FilterAsync(("Topic", "Lists"), ("From", $"{today.AddDays(-1):O}"), ("To", $"{today:O}"))).Length);
        Assert.Empty(await FilterAsync(("From", $"{today.AddDays(2):O}")));
        Assert.Contains("cannot be read", (await trail.SubmitAsync("Filter", ("To", "soon"))).Errors);

        var export = (await (await trail.SubmitAsync("Filter", ("Topic", "Looks"))).FollowAsync("Download these events")).Body;
        Assert.Equal(3, export.Trim().Split('\n').Length);
        Assert.Contains($"Z,Test Coordinator,{study.Coordinator.Email},Agency Police,review.viewed,", export);
        Assert.Equal(["Downloaded the audit trail."], await FilterAsync(("Topic", "Downloads")));
    }

    [Fact]
    public async Task Older_events_keep_the_filter_and_no_exported_cell_is_a_formula()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddStudyAsync();
        await portal.RunAsync(study.Coordinator, (IServiceProvider services) =>
        {
            foreach (var number in Enumerable.Range(1, 101))
            {
                var sentence = new AuditDetail.Verbatim($"={number}") { Action = "records.viewed" };
                services.GetRequiredService<AuditTrail>().Record(sentence, study.Id);
            }

            return services.GetRequiredService<PortalDb>().SaveChangesAsync();
        });

        var newest = await (await portal.SignInAsync(study.Coordinator)).GetAsync(study.PathTo("audit?topic=Looks"));

        Assert.Equal(["=1"], Deeds(await newest.FollowAsync("Older events")));
        Assert.EndsWith(",'=1\n", (await newest.FollowAsync("Download these events")).Body);
    }

    [Theory, BothDatabases]
    public async Task An_agency_sees_who_looked_but_not_how_often_or_beside_whose_records(Database database)
    {
        var (portal, study) = await DoubtfulStudy.OnAsync(await portals.OnAsync(database));
        var coordinator = await portal.SignInAsync(study.Coordinator);
        var police = await portal.SignInAsync(study.Agencies[1].Contact);
        var pair = await (await coordinator.GetAsync(study.PathTo("review"))).FollowAsync("Review the next pair");
        await pair.SubmitAsync("Ask the agencies to check");

        var looks = await (await police.GetAsync(study.PathTo())).FollowAsync("Who has looked");

        Assert.Equal(
            ["Looked at identifiers from “Agency Police” in review.", "Submitted version 1 of the list of “Agency Police” (9 records)."],
            Deeds(looks));
        Assert.Contains("Test Coordinator", looks.Text);
    }

    [Fact]
    public async Task An_administrator_sees_sign_ins_and_nothing_of_any_study()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddStudyAsync();
        await portal.SignInAsync(study.Coordinator);
        var administrator = await portal.SignInAsync(await portal.AddAccountAsync("Administrator", isAdministrator: true));

        Assert.Equal(["Signed in."], Deeds(await administrator.GetAsync($"/admin/audit?who={study.Coordinator.Id}")));
    }

    [Theory, BothDatabases]
    public async Task Old_sentences_and_typed_events_are_shown_and_exported_alike(Database database)
    {
        var portal = await portals.OnAsync(database);
        var study = await portal.AddStudyAsync();
        await portal.RunAsync(study.Coordinator, async (AuditTrail audit) =>
        {
            await audit.RecordNowAsync(new AuditDetail.Verbatim("Cancelled: Linking.") { Action = "job.cancelled" }, study.Id);
            await audit.RecordNowAsync(new JobEvent.Cancelled(new JobTitle.Verbatim("Publishing")), study.Id);
            return true;
        });

        var trail = await (await portal.SignInAsync(study.Coordinator)).GetAsync(study.PathTo("audit?topic=Results"));
        var export = (await trail.FollowAsync("Download these events")).Body;

        Assert.Equal(["Cancelled: Publishing.", "Cancelled: Linking."], Deeds(trail));
        Assert.Contains(",job.cancelled,Cancelled: Publishing.", export);
        Assert.Contains(",job.cancelled,Cancelled: Linking.", export);
    }

    private static string[] Deeds(Page page) => [.. page.Document.QuerySelectorAll("td:last-child").Select(cell => cell.TextContent)];
}
