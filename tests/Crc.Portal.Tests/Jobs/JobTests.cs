using System.Collections.Concurrent;
using System.Net;
using Crc.Analysis;
using Crc.Data.Audit;
using Crc.Data.Jobs;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Portal.Jobs;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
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
                Title = "Testing",
                Input = StoredJson.Write(Ending.Succeed),
                ResultPath = study.PathTo("definition"),
                RetryPath = study.PathTo(),
                CreatedAt = DateTime.UtcNow.AddHours(-1),
                HeardFromAt = DateTime.UtcNow.AddHours(-1),
                Status = JobStatus.Running,
                Attempts = attempts,
            };
            await portal.QueryAsync(db => db.Add(job).Context.SaveChangesAsync());
            await portal.RunAsync(null, async (JobQueue queue) =>
            {
                await queue.RestartSilentAsync();
                return job;
            });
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

    private static Task<TestPortal> StartPortalAsync(Database database) =>
        TestPortal.StartAsync(database, builder => builder.Services.AddKeyedScoped<IJobWork, ScriptedWork>("scripted"));

    private static async Task<string> StartAsync(TestPortal portal, TestStudy study, Ending ending)
    {
        var request = new JobRequest("scripted", "Testing", ending, _ => study.PathTo("definition"), study.PathTo());
        var job = await portal.RunAsync(study.Coordinator, (JobQueue queue) => queue.StartAsync(study.Id, request));
        return study.PathTo($"jobs/{job.Id}");
    }

    private static Task<List<AuditEvent>> ResultsAsync(TestPortal portal) =>
        portal.QueryAsync(db => db.AuditEvents.Where(row => row.Action == Result).ToListAsync());

    private sealed class ScriptedWork(PortalDb db, AuditTrail audit) : IJobWork, IDisposable
    {
        private Guid jobId;

        /// <summary>The jobs whose scope has ended, so that whatever they were going to store is stored.</summary>
        public static ConcurrentBag<string> Ended { get; } = [];

        public void Dispose() => Ended.Add($"{jobId}");

        public async Task<Refusal?> RunAsync(Job job, JobProgress progress, CancellationToken cancellation)
        {
            audit.Record(new AuditDetail.Verbatim("The work's result.") { Action = Result }, job.StudyId);
            progress.Report(0.5, "Halfway");
            var ending = StoredJson.Read<Ending>(job.Input);
            jobId = job.Id;
            if (ending == Ending.BeTakenOver)
            {
                await db.Jobs.ExecuteUpdateAsync(set => set.SetProperty(row => row.Attempts, 2), cancellation);
            }

            await Task.Delay(ending == Ending.Hang ? Timeout.Infinite : 0, cancellation);
            return ending switch
            {
                Ending.Refuse => new WordedRefusal("The lists do not overlap."),
                Ending.Crash => throw new InvalidOperationException("A planted fault."),
                _ => null,
            };
        }
    }
}
