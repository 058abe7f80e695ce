using System.Net;
using Crc.Analysis.Estimation;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Simulation;
using Crc.Data.Jobs;
using Crc.Data.Storage;
using Crc.Data.Submissions;
using Crc.Portal.Configuration;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Submissions;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Faults;

/// <summary>Real processes, killed in the middle of a transaction. The portal in this process only prepares and inspects.</summary>
public sealed class FaultTests(OwnPostgres postgres) : IClassFixture<OwnPostgres>, IDisposable
{
    private static readonly StudyDesign Design = new(1500, IdentifierPreset.Names.Scheme) { Coverage = [0.4, 0.4] };

    private readonly ScratchFolder folder = new();
    private readonly List<PortalProcess> started = [];

    public void Dispose()
    {
        started.ForEach(process => process.Dispose());
        folder.Dispose();
    }

    [Theory, BothDatabases]
    public async Task Killed_during_an_upload_a_linkage_and_a_report_the_portal_loses_and_doubles_nothing(Database database)
    {
        var settings = await SettingsAsync(database);
        await using var data = await TestPortal.OpenAsync(settings, serves: false);
        var study = await data.AddSimulatedStudyAsync(Design);
        var node = await StartAsync(settings);
        var coordinator = await node.Address.SignInAsync(study.Coordinator);
        async Task<T> KillDuringAsync<T>(string table, Func<Task<T>> begin)
        {
            using var stall = Stall.On(settings, table);
            var begun = await begin();
            await stall.ReachedAsync();
            node.Kill();
            return begun;
        }

        var visit = await VisitAsync(data, node);
        var check = await visit.CheckAsync(AgencyVisit.CleanList);
        var confirming = await KillDuringAsync(nameof(PortalDb.RecordBatches), () => Task.FromResult(check.SubmitAsync("Submit")));
        await Assert.ThrowsAsync<HttpRequestException>(() => confirming);
        Assert.Empty(await visit.VersionsAsync());

        coordinator.Site = visit.Contact.Site = (node = await StartAsync(settings)).Address;
        await ConfirmsOnceAsync(visit, check);

        var linking = await KillDuringAsync(nameof(PortalDb.StoredPeople), () => coordinator.PostAsync(study.PathTo("linkage")));
        Assert.Equal(0, await data.QueryAsync(db => db.LinkageRuns.CountAsync()));
        coordinator.Site = (node = await StartAsync(settings)).Address;
        await LinksOnceAsync(data, linking);

        await data.AnalyseAsync(study, new AnalysisOptions());
        var preview = await coordinator.GetAsync(study.PathTo("reports/draft/preview"));
        var publishing = await KillDuringAsync(nameof(PortalDb.ReportFiles), () => preview.SubmitAsync("Publish"));
        Assert.Equal(0, await data.QueryAsync(db => db.Reports.CountAsync()));
        coordinator.Site = (await StartAsync(settings)).Address;
        await publishing.AwaitJobAsync();

        var report = await data.QueryAsync(db => db.Reports.SingleAsync());
        Assert.Contains("Test study", PdfText.Of((await coordinator.GetAsync(study.PathTo($"reports/{report.Id}/report.pdf"))).Bytes));
        Assert.Equal(1, await data.QueryAsync(db => db.AuditEvents.CountAsync(row => row.Action == "report.published")));
        Assert.Equal(2, (await visit.StoredAsync()).Count);
    }

    [Fact]
    public async Task When_PostgreSQL_crashes_the_portal_says_so_and_then_carries_on_by_itself()
    {
        var settings = await SettingsAsync(Database.Postgres);
        await using var data = await TestPortal.OpenAsync(settings with { Database = $"{settings.Database};Pooling=false" }, serves: false);
        var study = await data.AddSimulatedStudyAsync(Design);
        var node = await StartAsync(settings);
        var coordinator = await node.Address.SignInAsync(study.Coordinator);
        var visit = await VisitAsync(data, node);
        var check = await visit.CheckAsync(AgencyVisit.CleanList);

        using var people = Stall.On(settings, nameof(PortalDb.StoredPeople));
        using var records = Stall.On(settings, nameof(PortalDb.RecordBatches));
        var linking = await coordinator.PostAsync(study.PathTo("linkage"));
        await people.ReachedAsync();
        var confirming = check.SubmitAsync("Submit");
        await records.ReachedAsync();
        await postgres.CrashAsync();

        Assert.Contains("cannot reach its database", (await confirming).Text);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await coordinator.GetAsync("/")).Status);
        Assert.Equal("The database does not answer", (await new Visitor(node.Address).GetAsync("/healthz")).Body);
        Assert.Equal(HttpStatusCode.OK, (await coordinator.GetAsync("/livez")).Status);

        await postgres.ResumeAsync();
        await Eventually.TrueAsync(async () => (await coordinator.GetAsync("/healthz")).Status == HttpStatusCode.OK);
        Assert.Empty(await visit.VersionsAsync());
        await ConfirmsOnceAsync(visit, check);
        await LinksOnceAsync(data, linking);
    }

    [Fact]
    public async Task Two_nodes_start_at_once_and_share_sign_ins_and_one_finishes_the_job_of_the_other()
    {
        var settings = await SettingsAsync(Database.Postgres);
        Task<PortalProcess> StartNodeAsync(int name) =>
            StartAsync(settings with { Database = $"{settings.Database};Application Name={name}" });
        var nodes = await Task.WhenAll(StartNodeAsync(0), StartNodeAsync(1));
        await using var data = await TestPortal.OpenAsync(settings, serves: false);
        var study = await data.AddSimulatedStudyAsync(Design);
        var coordinator = await nodes[0].Address.SignInAsync(study.Coordinator);
        Assert.Single(Directory.GetFiles(settings.KeysFolder));

        Page linking;
        using (var stall = Stall.On(settings, nameof(PortalDb.StoredPeople)))
        {
            coordinator.Site = nodes[1].Address;
            linking = await coordinator.PostAsync(study.PathTo("linkage"));
            var (busy, spare) = await stall.ReachedAsync() == "0" ? (nodes[0], nodes[1]) : (nodes[1], nodes[0]);
            busy.Kill();
            coordinator.Site = spare.Address;
        }

        await LinksOnceAsync(data, linking);
    }

    [Fact]
    public async Task A_worker_runs_the_jobs_of_a_web_node_serves_no_page_and_reports_metrics()
    {
        var settings = await SettingsAsync(Database.Postgres);
        await using var collector = await MetricsCollector.StartAsync();
        await using var web = await TestPortal.OpenAsync(settings with { Role = NodeRole.Web });
        var study = await web.AddSimulatedStudyAsync(Design);
        var linking = await (await web.SignInAsync(study.Coordinator)).PostAsync(study.PathTo("linkage"));

        var worker = await StartAsync(settings with { Role = NodeRole.Worker, PublicUrl = web.Address }, collector.Variables);

        Assert.Contains("Linkage took", (await linking.AwaitJobAsync()).Text);
        await Eventually.TrueAsync(() => worker.Log.Contains("(linkage) is Succeeded"));
        await Eventually.TrueAsync(() => collector.HasReceived("crc.job.duration"));
        Assert.Equal(HttpStatusCode.NotFound, (await new Visitor(worker.Address).GetAsync("/sign-in")).Status);
        Assert.Equal("Ready", (await new Visitor(worker.Address).GetAsync("/healthz")).Body);
    }

    private static async Task<AgencyVisit> VisitAsync(TestPortal data, PortalProcess node)
    {
        var study = await data.AddStudyAsync(agencies: ["A"]);
        return new AgencyVisit(data, study, await node.Address.SignInAsync(study.Agencies[0].Contact));
    }

    /// <summary>The page that was open before the fault still works, and pressing its button twice does no harm.</summary>
    private static async Task ConfirmsOnceAsync(AgencyVisit visit, Page check)
    {
        Assert.Contains("Receipt for version 1", (await check.SubmitAsync("Submit")).Text);
        await check.SubmitAsync("Submit");
        Assert.Equal([SubmissionStatus.Current], await visit.VersionsAsync());
        Assert.Single(await visit.AuditAsync("submission.confirmed"));
    }

    private static async Task LinksOnceAsync(TestPortal data, Page progress)
    {
        Assert.Contains("Linkage took", (await progress.AwaitJobAsync()).Text);
        var job = await data.QueryAsync(db => db.Jobs.SingleAsync());
        Assert.True(job is { Status: JobStatus.Succeeded, Attempts: > 1 });
        Assert.Equal(job.Id, (await data.QueryAsync(db => db.LinkageRuns.SingleAsync())).Id);
    }

    private async Task<PortalSettings> SettingsAsync(Database database) => new(folder.Path, TestPortal.AnyPort)
    {
        Database = database == Database.Postgres ? await postgres.CreateDatabaseAsync() : null,
        JobTakeover = TimeSpan.FromSeconds(8),
    };

    private async Task<PortalProcess> StartAsync(PortalSettings settings, params (string, string)[] variables)
    {
        var process = await PortalProcess.StartAsync(settings, variables);
        lock (started)
        {
            started.Add(process);
        }

        return process;
    }
}
