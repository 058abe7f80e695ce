using System.Collections.Concurrent;
using System.Net;
using Crc.Analysis;
using Crc.Analysis.Planning;
using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Jobs;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Portal.Configuration;
using Crc.Portal.Jobs;
using Crc.Portal.Localization;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Localization;
using Crc.Tests.Support;
using Microsoft.AspNetCore.Builder;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Portal.Tests.Jobs;

public sealed class JobTests
{
    private const string Result = "test.result";

    private enum Ending
    {
        Succeed,
        Refuse,
        RefuseByType,
        NameTheLanguage,
        Crash,
        Hang,
        BeTakenOver,
    }

    [Theory, BothDatabases]
    public async Task A_job_stores_its_result_only_when_it_succeeds(Database database)
    {
        await using var portal = await StartPortalAsync(database);
        var study = await portal.AddStudyAsync();
        var coordinator = await portal.SignInAsync(study.Coordinator);
        async Task<Page> RunAsync(Ending ending) =>
            await (await coordinator.GetAsync(await StartAsync(portal, study, ending))).AwaitJobAsync();

        Assert.Equal("The lists do not overlap.", (await RunAsync(Ending.Refuse)).Errors);
        var crashed = await RunAsync(Ending.Crash);
        Assert.Contains("stored nothing", crashed.Errors);
        Assert.DoesNotContain("planted fault", crashed.Text);
        Assert.Empty(await ResultsAsync(portal));

        Assert.Equal(study.PathTo("definition"), (await RunAsync(Ending.Succeed)).Path);
        Assert.Equal(study.Coordinator.Id, Assert.Single(await ResultsAsync(portal)).AccountId);
    }

    [Theory, BothDatabases]
    public async Task A_running_job_shows_its_progress_starts_only_once_and_can_be_cancelled(Database database)
    {
        await using var portal = await StartPortalAsync(database);
        var study = await portal.AddStudyAsync();
        var coordinator = await portal.SignInAsync(study.Coordinator);
        var analyst = await portal.SignInAsync(await portal.AddMemberAsync(study.Study, StudyRole.Analyst));

        var path = await StartAsync(portal, study, Ending.Hang);
        Assert.Equal(path, await StartAsync(portal, study, Ending.Hang));
        var page = await coordinator.GetAsync(path);
        for (var tries = 0; tries < 600 && !page.Text.Contains("Halfway"); tries++)
        {
            await Task.Delay(50);
            page = await coordinator.GetAsync(path);
        }

        Assert.Equal("50", page.Document.QuerySelector("progress")?.GetAttribute("value"));
        Assert.Equal(HttpStatusCode.NotFound, (await analyst.PostAsync($"{path}/cancel")).Status);
        Assert.Contains("cancelled", (await page.SubmitAsync("Cancel")).Text);
        Assert.Empty(await ResultsAsync(portal));
    }

    [Theory, BothDatabases]
    public async Task A_job_that_falls_silent_is_started_again_but_not_for_ever(Database database)
    {
        await using var portal = await StartPortalAsync(database);
        var study = await portal.AddStudyAsync();
        var coordinator = await portal.SignInAsync(study.Coordinator);
        async Task<Page> AbandonAsync(int attempts)
        {
            var job = new Job
            {
                StudyId = study.Id,
                RequestedById = study.Coordinator.Id,
                Kind = "scripted",
                Title = new JobTitle.Estimating(),
                Input = StoredJson.Write(new Script(Ending.Succeed)),
                ResultPath = study.PathTo("definition"),
                RetryPath = study.PathTo(),
                CreatedAt = DateTime.UtcNow.AddHours(-1),
                HeardFromAt = DateTime.UtcNow.AddHours(-1),
                Status = JobStatus.Running,
                Attempts = attempts,
            };
            await portal.QueryAsync(db => db.Add(job).Context.SaveChangesAsync());
            portal.Services.GetRequiredService<JobScheduler>().Wake();
            return await (await coordinator.GetAsync(study.PathTo($"jobs/{job.Id}"))).AwaitJobAsync();
        }

        Assert.Contains("cut short 3 times", (await AbandonAsync(attempts: 3)).Errors);
        Assert.Equal(study.PathTo("definition"), (await AbandonAsync(attempts: 2)).Path);
        Assert.Single(await ResultsAsync(portal));
    }

    [Theory, BothDatabases]
    public async Task An_attempt_that_was_taken_over_stores_nothing(Database database)
    {
        await using var portal = await StartPortalAsync(database);
        var study = await portal.AddStudyAsync();
        var path = await StartAsync(portal, study, Ending.BeTakenOver);

        await Eventually.TrueAsync(() => ScriptedWork.Ended.Contains(path.Split('/')[^1]));

        Assert.Empty(await ResultsAsync(portal));
        Assert.Equal(JobStatus.Running, (await portal.QueryAsync(db => db.Jobs.SingleAsync())).Status);
    }

    [Theory, BothDatabases]
    public async Task Workers_are_shared_and_a_coordinator_sees_the_queue_and_cancels_an_analysts_job(Database database)
    {
        await using var portal = await StartPortalAsync(database);
        var busy = await portal.AddStudyAsync();
        var other = await portal.AddStudyAsync();
        var analyst = await portal.AddMemberAsync(busy.Study, StudyRole.Analyst);
        var coordinator = await portal.SignInAsync(busy.Coordinator);
        var outsider = await portal.SignInAsync(other.Coordinator);
        Task RunAtOnceAsync(int count) => Eventually.TrueAsync(() =>
            portal.QueryAsync(async db => await db.Jobs.CountAsync(job => job.Status == JobStatus.Running) == count));

        var paths = new List<string>();
        for (var run = 0; run < 4; run++)
        {
            paths.Add(await StartAsync(portal, busy, Ending.Hang, analyst, variant: run));
        }

        await RunAtOnceAsync(2);
        await StartAsync(portal, busy, Ending.Hang, variant: 4);
        await RunAtOnceAsync(3);
        var second = await StartAsync(portal, busy, Ending.Hang, variant: 5);
        var estimate = await outsider.GetAsync(await StartAsync(portal, other, Ending.Succeed));
        Assert.Equal(other.PathTo("definition"), (await estimate.AwaitJobAsync()).Path);

        Assert.Contains("Waiting: number 1 in the queue", (await coordinator.GetAsync(second)).Text);
        Assert.Contains("\"place\":3", (await coordinator.GetAsync($"{paths[3]}/status")).Body);
        Assert.Single((await outsider.GetAsync(other.PathTo("jobs"))).Document.QuerySelectorAll(".tasks li"));
        var own = await (await portal.SignInAsync(analyst)).GetAsync(busy.PathTo("jobs"));
        Assert.Equal(4, own.Document.QuerySelectorAll(".tasks li").Length);

        var list = await coordinator.PostAsync($"{paths[0]}/cancel?thenList=true");
        Assert.Contains("Estimating Cancelled Started by Test Analyst", list.Text);
        await Eventually.TrueAsync(async () => (await coordinator.GetAsync($"{paths[3]}/status")).Body.Contains("\"place\":2"));
        await RunAtOnceAsync(3);
    }

    [Fact]
    public async Task A_job_is_stopped_at_the_time_limit()
    {
        var clock = new TestClock();
        await using var portal = await StartPortalAsync(
            Database.Sqlite, clock.Configure, settings => settings with { JobTimeLimit = TimeSpan.FromMinutes(2) });
        var study = await portal.AddStudyAsync();
        var coordinator = await portal.SignInAsync(study.Coordinator);
        var path = await StartAsync(portal, study, Ending.Hang);
        await Eventually.TrueAsync(async () => (await coordinator.GetAsync(path)).Text.Contains("Halfway"));

        clock.Advance(TimeSpan.FromMinutes(3));

        Assert.Contains("limit of 2 minutes", (await (await coordinator.GetAsync(path)).AwaitJobAsync()).Errors);
        Assert.Empty(await ResultsAsync(portal));
    }

    [Fact]
    public async Task A_job_runs_in_the_language_it_was_asked_in_and_is_shown_in_the_readers()
    {
        var french = TestLanguage.French("""
            msgid "Estimating"
            msgstr "Estimation"

            msgid "Simulate from {0} to {1} studies."
            msgstr "Simulez de {0} à {1} études."
            """);
        await using var portal = await StartPortalAsync(Database.Sqlite, change: settings => settings with { Language = french });
        var study = await portal.AddStudyAsync();
        var reader = await portal.SignInAsync(study.Coordinator);
        async Task<Page> RunInAsync(Language language, Ending ending)
        {
            using var _ = language.Use();
            return await (await reader.GetAsync(await StartAsync(portal, study, ending))).AwaitJobAsync();
        }

        Assert.Equal("en", (await RunInAsync(Language.English, Ending.NameTheLanguage)).Errors);
        Assert.Equal("fr", (await RunInAsync(french, Ending.NameTheLanguage)).Errors);

        var refused = await RunInAsync(Language.English, Ending.RefuseByType);
        Assert.StartsWith("Estimation Simulez de 10 à 20 études.", refused.Text);
        reader.Headers["Accept-Language"] = "en";
        Assert.StartsWith("Estimating Simulate from 10 to 20 studies.", (await reader.GetAsync(refused.Path)).Text);

        await portal.QueryAsync(db => db.Database.ExecuteSqlRawAsync("UPDATE Jobs SET Title = 'Old title', Failure = 'Old cause.'"));
        Assert.StartsWith("Old title Old cause.", (await reader.GetAsync(refused.Path)).Text);
    }

    private static Task<TestPortal> StartPortalAsync(
        Database database, Action<WebApplicationBuilder>? adjust = null, Func<PortalSettings, PortalSettings>? change = null)
    {
        void AddWork(WebApplicationBuilder builder) => builder.Services.AddKeyedScoped<IJobWork, ScriptedWork>("scripted");
        return TestPortal.StartAsync(database, adjust + AddWork, change);
    }

    /// <param name="variant">Tells apart jobs that would otherwise be taken for a double click.</param>
    private static async Task<string> StartAsync(TestPortal portal, TestStudy study, Ending ending, Account? person = null, int variant = 0)
    {
        var input = new Script(ending, variant);
        var request = new JobRequest("scripted", new JobTitle.Estimating(), input, _ => study.PathTo("definition"), study.PathTo());
        var job = await portal.RunAsync(person ?? study.Coordinator, (JobQueue queue) => queue.StartAsync(study.Id, request));
        return study.PathTo($"jobs/{job.Id}");
    }

    private static Task<List<AuditEvent>> ResultsAsync(TestPortal portal) =>
        portal.QueryAsync(db => db.AuditEvents.Where(row => row.Action == Result).ToListAsync());

    private sealed record Script(Ending Ending, int Variant = 0);

    private sealed class ScriptedWork(PortalDb db, AuditTrail audit) : IJobWork, IDisposable
    {
        private Guid jobId;

        /// <summary>The jobs whose scope has ended, so that whatever they were going to store is stored.</summary>
        public static ConcurrentBag<string> Ended { get; } = [];

        public void Dispose() => Ended.Add($"{jobId}");

        public async Task<Refusal?> RunAsync(Job job, JobProgress progress, CancellationToken cancellation)
        {
            audit.Record(new AuditDetail.Verbatim("The work's result.") { Action = Result }, job.StudyId);
            progress.Report(0.5, new JobStep.Verbatim("Halfway"));
            var ending = StoredJson.Read<Script>(job.Input).Ending;
            jobId = job.Id;
            if (ending == Ending.BeTakenOver)
            {
                await db.Jobs.ExecuteUpdateAsync(set => set.SetProperty(row => row.Attempts, 2), cancellation);
            }

            await Task.Delay(ending == Ending.Hang ? Timeout.Infinite : 0, cancellation);
            return ending switch
            {
                Ending.Refuse => new WordedRefusal("The lists do not overlap."),
                Ending.RefuseByType => new GuessRefusal.StudiesOutOfRange(10, 20),
                Ending.NameTheLanguage => new WordedRefusal(Language.Current.Code),
                Ending.Crash => throw new InvalidOperationException("A planted fault."),
                _ => null,
            };
        }
    }
}
