using System.Text;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Data.Jobs;
using Crc.Portal.Jobs;
using Crc.Portal.Tests.Analyses;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Portal.Tests.Reports;

/// <summary>What is previewed is what is published.</summary>
public sealed class PreviewedTests(Portals portals)
{
    private const string Publish = "Publish version 1";
    private const string Changed = "the report changed after you previewed it";

    [Theory]
    [InlineData("reports/draft", "Save and", "IsUnprotected=true&UnprotectedReason=Public", "Unprotected, with the reason “Public”")]
    [InlineData("reports/draft", "Save and", "Threshold=9", "a threshold of 9")]
    [InlineData("reports/draft", "Save and", "Discussion=A <b>new</b> view.", "A <b>new</b> view.")]
    [InlineData("reports/draft", "Save and", "Paper=Letter", "US Letter")]
    [InlineData("reports/issuer", "Save the", "Organisation=Another ministry", "Another ministry")]
    [InlineData("definition", "Save the", "Title=Another title", "Another title")]
    public async Task A_colleagues_change_stops_the_publishing_and_is_shown(string page, string button, string fields, string shown)
    {
        var (desk, preview) = await PreviewAsync(await portals.OnAsync(Database.Sqlite));
        var (colleague, name) = await desk.AddColleagueAsync();
        var form = await colleague.GetAsync(desk.Study.PathTo(page));
        await form.SubmitAsync(button, [.. fields.Split('&').Select(field => field.Split('=')).Select(parts => (parts[0], parts[1]))]);

        var refused = await (await preview.SubmitAsync(Publish)).AwaitJobAsync();
        var again = await refused.FollowAsync("Go back and try again");

        Assert.Contains(Changed, refused.Errors);
        Assert.Contains($"were made by {name}.", refused.Errors);
        Assert.Contains(shown, again.TextOf(".changes dl > :last-child"));
        Assert.DoesNotContain(shown, again.TextOf(".changes dl > :first-child"));
        Assert.Contains(name, again.TextOf(".changes li"));
        Assert.Empty(await desk.AuditAsync("report.published"));
    }

    [Theory, BothDatabases]
    public async Task Another_result_is_published_only_once_it_has_been_previewed(Database database)
    {
        var (desk, preview) = await PreviewAsync(await portals.OnAsync(database));
        var other = await desk.EstimateAsync(("Formulas", "."), ("Name", "Independent"));
        await other.SubmitAsync("Use this result");

        var refused = await (await preview.SubmitAsync(Publish)).AwaitJobAsync();
        Assert.Contains("The study's result: “Independent”", refused.Errors);
        await (await (await refused.FollowAsync("Go back and try again")).SubmitAsync(Publish)).AwaitJobAsync();

        var report = await desk.Portal.QueryAsync(db => db.Reports.SingleAsync(row => row.StudyId == desk.Study.Id));
        Assert.EndsWith($"{report.AnalysisId}", other.Path);
    }

    [Fact]
    public async Task An_agencys_new_name_stops_the_publishing()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddSimulatedStudyAsync(new(500, IdentifierPreset.Names.Scheme) { Coverage = [0.5, 0.5] });
        await portal.LinkAsync(study, LinkageMethod.Exact);
        await portal.AnalyseAsync(study, Ask.Models("."));
        var coordinator = await portal.SignInAsync(study.Coordinator);
        var preview = await coordinator.GetAsync(study.PathTo("reports/draft/preview"));
        await coordinator.PostAsync(study.PathTo($"team/agencies/{study.Agencies[0].Agency.Id}"), ("Name", "The night shelter"));

        var refused = await (await preview.SubmitAsync(Publish)).AwaitJobAsync();

        Assert.Contains("The night shelter", (await refused.FollowAsync("Go back and try again")).TextOf(".changes"));
    }

    [Fact]
    public async Task A_change_while_the_job_waits_stops_it_whether_a_person_or_a_script_asked()
    {
        await using var portal = await TestPortal.StartAsync(Database.Sqlite);
        var (desk, preview) = await PreviewAsync(portal);
        var script = (await desk.AddColleagueAsync()).Visitor;
        var scheduler = portal.Services.GetRequiredService<JobScheduler>();
        await scheduler.StopAsync(CancellationToken.None);

        var pressed = await preview.SubmitAsync(Publish);
        await script.PostAsync(desk.Study.PathTo("reports/draft"), ("Threshold", "6"));
        var posted = await script.PostAsync(desk.Study.PathTo("reports/draft/publish"), ("version", "1"));
        await script.PostAsync(desk.Study.PathTo("reports/draft"), ("IsUnprotected", "true"), ("UnprotectedReason", "Public."));
        Assert.Equal(2, await portal.QueryAsync(db => db.Jobs.CountAsync(job => job.Status == JobStatus.Waiting)));
        await scheduler.StartAsync(CancellationToken.None);

        Assert.Contains("Small numbers: Unprotected", (await pressed.AwaitJobAsync()).Errors);
        Assert.Contains("Small numbers: Unprotected", (await posted.AwaitJobAsync()).Errors);
        Assert.Empty(await desk.AuditAsync("report.published"));
    }

    [Fact]
    public async Task What_leaves_the_report_as_it_was_stops_nothing()
    {
        var (desk, preview) = await PreviewAsync(await portals.OnAsync(Database.Sqlite));
        var colleague = (await desk.AddColleagueAsync()).Visitor;
        await (await colleague.GetAsync(desk.Study.PathTo("reports/draft"))).SubmitAsync("Save and preview");

        await (await preview.SubmitAsync(Publish)).AwaitJobAsync();

        Assert.Single(await desk.AuditAsync("report.published"));
    }

    [Fact]
    public async Task A_released_script_publishes_and_whoever_previewed_that_version_is_told()
    {
        var (desk, preview) = await PreviewAsync(await portals.OnAsync(Database.Sqlite));
        var (script, name) = await desk.AddColleagueAsync();
        Assert.Contains("not from this preview", (await preview.SubmitAsync(Publish, ("previewed", "damaged"))).Errors);

        await (await script.PostAsync(desk.Study.PathTo("reports/draft/publish"), ("version", "1"))).AwaitJobAsync();

        Assert.Contains($"{name} has published version 1", (await preview.SubmitAsync(Publish)).Errors);
        Assert.Single(await desk.AuditAsync("report.published"));
    }

    [Fact]
    public async Task The_browser_is_sent_a_progress_bar_before_the_report()
    {
        var watcher = new FlushWatcher();
        await using var portal = await TestPortal.StartAsync(Database.Sqlite, host => host.Services.AddSingleton<IStartupFilter>(watcher));

        var (_, preview) = await PreviewAsync(portal);

        Assert.Contains("<progress", watcher.SentFirst);
        Assert.DoesNotContain(Publish, watcher.SentFirst);
        Assert.Contains(Publish, preview.Text);
    }

    private static async Task<(AnalysisDesk Desk, Page Preview)> PreviewAsync(TestPortal portal)
    {
        var study = await portal.AddTableStudyAsync();
        var desk = new AnalysisDesk(portal, study, await portal.SignInAsync(study.Coordinator));
        await desk.Coordinator.PostAsync(study.PathTo("table"), ("Input.Text", TestTables.Toulouse));
        await portal.AnalyseAsync(study, Ask.Models("S1*S3"));
        return (desk, await desk.GetAsync("reports/draft/preview"));
    }

    /// <summary>Notes how much of the preview has been written when it is first flushed.</summary>
    private sealed class FlushWatcher : MemoryStream, IStartupFilter
    {
        public string? SentFirst { get; private set; }

        public override void Flush() => SentFirst ??= Encoding.UTF8.GetString(ToArray());

        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
        {
            app.UseWhen(page => page.Request.Path.Value!.EndsWith("/preview", StringComparison.Ordinal), watched => watched.Use(Watch));
            next(app);
        };

        private RequestDelegate Watch(RequestDelegate next) => async context =>
        {
            var browser = context.Response.Body;
            context.Response.Body = this;
            await next(context);
            await browser.WriteAsync(ToArray());
        };
    }
}
