using System.Diagnostics;
using BenchmarkDotNet.Attributes;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Simulation;
using Crc.Benchmarks.Load;
using Crc.Data.Accounts;
using Crc.Data.Import;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Crc.Tests.Support;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Benchmarks;

/// <summary>
/// From pressing "Link the lists" to its result, for a million submitted records, while the study's overview is fetched five times a
/// second; how long those pages took goes to the log. On PostgreSQL when CRC_TEST_POSTGRES names a server, else on SQLite.
/// </summary>
public class PortalLinkageBenchmarks
{
    private const string Email = "benchmark@example.org";

    private static readonly LoadUser Coordinator = new(Email, []);

    private readonly List<TimeSpan> pages = [];
    private ScratchInstallation installation = null!;
    private string studyPath = "";

    [GlobalSetup]
    public async Task StartAsync()
    {
        installation = await ScratchInstallation.CreateAsync(ScratchInstallation.Databases.Last());
        await installation.Portal.StartAsync();

        await using var scope = installation.OpenScope();
        studyPath = $"/studies/{await SubmitListsAsync(scope.ServiceProvider)}";
        await Coordinator.SignInAsync(new Uri(installation.Portal.Urls.Single()));
    }

    [Benchmark]
    public async Task LinkAMillionRecords()
    {
        var linking = Coordinator.RunJobAsync($"{studyPath}/linkage");
        while (await Task.WhenAny(linking, Task.Delay(200)) != linking)
        {
            var started = Stopwatch.GetTimestamp();
            await Coordinator.GetAsync(studyPath);
            pages.Add(Stopwatch.GetElapsedTime(started));
        }

        await linking;
    }

    [GlobalCleanup]
    public async Task StopAsync()
    {
        Console.WriteLine($"// Meanwhile: {Percentiles.Of(pages)}");
        await installation.Portal.StopAsync();
        await installation.DisposeAsync();
    }

    private static async Task<Guid> SubmitListsAsync(IServiceProvider services)
    {
        var account = services.GetRequiredService<Actor>().Account = new Account { Name = "Benchmark", Email = Email, UserName = Email };
        await services.GetRequiredService<UserManager<Account>>().CreateAsync(account, LoadUser.Password);
        var design = ListFiles.DesignFor(1_000_000, IdentifierPreset.Names);
        var definition = new StudyDefinition("A national register", "Invented people", "Nowhere");
        var study = await services.GetRequiredService<StudyDefinitions>().CreateAsync(definition, StudySource.Lists, design.Scheme);
        foreach (var list in SimulatedStudy.Generate(design, seed: 1).Lists)
        {
            var agency = await services.GetRequiredService<StudyTeam>().AddAgencyAsync(study, list.Name, list.Name, null);
            var file = SafeCsv.ForDownload(SimulatedStudy.AsRows(list, design.Scheme));
            await services.GetRequiredService<ListSubmissions>().SubmitFileAsync(study, agency.Value, file);
        }

        return study.Id;
    }
}
