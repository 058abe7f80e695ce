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
    }

    [Theory, BothDatabases]
    public async Task A_job_stores_its_result_only_when_it_succeeds(Database database)
    {
        await using var portal = await StartPortalAsync(database);
        var study = await portal.AddStudyAsync();
        var coordinator = await portal.SignInAsync(study.Coordinator);
        async Task<Page> RunAsync(Ending ending) => await (await coordinator.GetAsync(await StartAsync(portal, study, ending))).AwaitJobAsync();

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

    private sealed class ScriptedWork(AuditTrail audit) : IJobWork
    {
        public async Task<Refusal?> RunAsync(Job job, JobProgress progress, CancellationToken cancellation)
        {
            audit.Record(Result, job.StudyId, "The work's result.");
            progress.Report(0.5, "Halfway");
            var ending = StoredJson.Read<Ending>(job.Input);
            await Task.Delay(ending == Ending.Hang ? Timeout.Infinite : 0, cancellation);
            return ending switch
            {
                Ending.Refuse => new Refusal("The lists do not overlap."),
                Ending.Crash => throw new InvalidOperationException("A planted fault."),
                _ => null,
            };
        }
    }
}
