using System.Net;
using Crc.Data.Studies;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Mail;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Reports;

public sealed class PublishingTests(Portals portals)
{
    [Theory, BothDatabases]
    public async Task A_version_is_published_once_never_changes_and_is_superseded_by_the_next(Database database)
    {
        var portal = await portals.OnAsync(database);
        var (study, coordinator, reader) = await ArrangeAsync(portal);
        Assert.Contains("No report has been published", (await reader.GetAsync(study.PathTo("reports"))).Text);

        var preview = await DraftAsync(coordinator, study, ("Context", "The first words."));
        await (await preview.SubmitAsync("Publish version 1")).AwaitJobAsync();
        await (await preview.SubmitAsync("Publish version 1")).AwaitJobAsync();
        var first = await (await reader.GetAsync(study.PathTo("reports"))).FollowAsync("Download the report");
        preview = await DraftAsync(coordinator, study, ("Context", "Second thoughts."));
        await (await preview.SubmitAsync("Publish version 2")).AwaitJobAsync();

        var page = await reader.GetAsync(study.PathTo("reports"));
        Assert.Equal("Published Superseded", page.TextOf(".tasks .tag"));
        Assert.Contains("The first words.", PdfText.Of(first.Bytes));
        Assert.Equal(first.Bytes, (await page.FollowAsync("Version 1")).Bytes);
        Assert.Contains("Second thoughts.", PdfText.Of((await page.FollowAsync("Download the report")).Bytes));
    }

    [Theory, BothDatabases]
    public async Task A_public_link_works_until_it_is_revoked_or_its_report_is_withdrawn(Database database)
    {
        var portal = await portals.OnAsync(database);
        var (study, coordinator, reader) = await ArrangeAsync(portal);
        var version = study.PathTo($"reports/{(await portal.PublishAsync(study)).Id}");
        async Task<string> PressAsync(string button) =>
            (await (await coordinator.GetAsync(version)).SubmitAsync(button)).TextOf(".link-to-copy");
        var stranger = new Visitor(portal);

        var link = await PressAsync("Open a public link");
        Assert.Contains("2,180", PdfText.Of((await (await stranger.GetAsync(link)).FollowAsync("Download the report")).Bytes));
        await PressAsync("Revoke the link");
        var second = await PressAsync("Open a public link");
        Assert.Equal(HttpStatusCode.NotFound, (await stranger.GetAsync($"{link}/report.pdf")).Status);

        await (await coordinator.GetAsync(version)).SubmitAsync("Withdraw version 1", ("Reason", "A list was wrong."));
        Assert.Equal(HttpStatusCode.NotFound, (await stranger.GetAsync(second)).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await reader.GetAsync($"{version}/report.pdf")).Status);
        Assert.Contains("A list was wrong.", (await reader.GetAsync(study.PathTo("reports"))).Text);
        Assert.DoesNotContain("2,180", (await reader.GetAsync(study.PathTo())).Text);
    }

    [Theory, BothDatabases]
    public async Task An_estimate_that_would_reveal_a_small_count_needs_a_recorded_reason(Database database)
    {
        var portal = await portals.OnAsync(database);
        var (study, coordinator, _) = await ArrangeAsync(portal, "A,B,count\n1,1,2\n1,0,600\n0,1,450\n");

        Assert.Contains("could work their number out", (await DraftAsync(coordinator, study)).Errors);
        var forced = await coordinator.PostAsync(study.PathTo("reports/draft/publish"), ("version", "1"));
        Assert.Contains("could work their number out", (await forced.AwaitJobAsync()).Errors);
        Assert.Contains("Say why", (await DraftAsync(coordinator, study, ("IsUnprotected", "true"))).Errors);

        var preview = await DraftAsync(coordinator, study, ("IsUnprotected", "true"), ("UnprotectedReason", "They are deer."));
        await (await preview.SubmitAsync("Publish version 1")).AwaitJobAsync();
        var trail = await portal.QueryAsync(
            db => db.AuditEvents.SingleAsync(row => row.StudyId == study.Id && row.Action == "report.published"));
        Assert.EndsWith("They are deer.", trail.Detail.InWords());
    }

    [Fact]
    public async Task A_result_that_is_out_of_date_is_not_published()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var (study, coordinator, _) = await ArrangeAsync(portal);
        await (await coordinator.GetAsync(study.PathTo("definition"))).SubmitAsync("Save the definition", ("Population", "5000"));

        Assert.Contains("The population has changed.", (await DraftAsync(coordinator, study)).Errors);
        Assert.Contains("Out of date", (await coordinator.GetAsync(study.PathTo())).TextOf(".tasks"));
    }

    [Fact]
    public async Task Each_member_is_told_by_a_letter_of_their_own_that_holds_no_figure()
    {
        using var mail = new TestMailServer();
        await using var portal = await TestPortal.StartAsync(Database.Sqlite, mail.Configure);
        var (study, coordinator, _) = await ArrangeAsync(portal);

        await (await (await DraftAsync(coordinator, study)).SubmitAsync("Publish version 1")).AwaitJobAsync();
        SpinWait.SpinUntil(() => mail.Messages.Count == 2, TimeSpan.FromSeconds(30));

        Assert.Equal(2, mail.Messages.Select(letter => Assert.Single(letter.To).ToString()).Distinct().Count());
        Assert.All(mail.Messages, letter => Assert.Contains(study.PathTo("reports"), letter.TextBody));
        Assert.All(mail.Messages, letter => Assert.DoesNotContain("2,18", letter.TextBody));
    }

    [Theory, BothDatabases]
    public async Task A_repeated_study_keeps_its_team_and_charts_the_series_with_a_warning_if_it_differs(Database database)
    {
        var portal = await portals.OnAsync(database);
        var (study, coordinator, reader) = await ArrangeAsync(portal);
        await portal.PublishAsync(study);

        var created = await (await coordinator.GetAsync(study.PathTo("repeat"))).SubmitAsync("Create the new period", ("MinimumAge", "18"));
        var id = Guid.Parse(created.Path.Split('/')[^1]);
        var next = study with { Study = await portal.QueryAsync(db => db.Studies.SingleAsync(row => row.Id == id)) };
        await portal.AnalyseTableAsync(next, TestTables.Toulouse.Replace(",389", ",489"));
        await portal.PublishAsync(next);

        var page = await reader.GetAsync(next.PathTo("reports"));
        Assert.Contains("The periods differ in their age range", page.Text);

        // Under S1*S3 the second period has 899 + 116 × 730 / 53 = 2,497 people.
        Assert.Matches("^2025 2,180 .* 2026 2,495 ", page.TextOf("tbody"));
        var newcomer = await portal.SignInAsync(await portal.AddMemberAsync(next.Study, StudyRole.Reader));
        Assert.DoesNotContain("2,180", (await newcomer.GetAsync(next.PathTo("reports"))).Text);
    }

    private static async Task<(TestStudy, Visitor Coordinator, Visitor Reader)> ArrangeAsync(
        TestPortal portal, string table = TestTables.Toulouse)
    {
        var study = await portal.AddTableStudyAsync();
        await portal.AnalyseTableAsync(study, table);
        var reader = await portal.AddMemberAsync(study.Study, StudyRole.Reader);
        return (study, await portal.SignInAsync(study.Coordinator), await portal.SignInAsync(reader));
    }

    private static async Task<Page> DraftAsync(Visitor coordinator, TestStudy study, params (string, string)[] fields) =>
        await (await coordinator.GetAsync(study.PathTo("reports/draft"))).SubmitAsync("Save and preview", fields);
}
