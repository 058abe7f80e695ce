using System.Diagnostics;
using System.Text.RegularExpressions;
using BenchmarkDotNet.Attributes;
using Crc.Analysis.Simulation;
using Crc.Data.Accounts;
using Crc.Data.Import;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Crc.Portal.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Crc.Benchmarks;

/// <summary>
/// From pressing "Link the lists" to its result, for a million submitted records, while the study's overview is fetched five times a
/// second; how long those pages took goes to the log. On PostgreSQL when CRC_TEST_POSTGRES names a server, else on SQLite.
/// </summary>
public partial class PortalLinkageBenchmarks
{
    private const string Email = "benchmark@example.org";

    private static readonly HttpClient Browser = new(new SocketsHttpHandler { UseProxy = false });

    private readonly string password = Guid.NewGuid().ToString();
    private readonly List<double> pageMilliseconds = [];
    private DirectoryInfo folder = null!;
    private WebApplication portal = null!;
    private string studyPath = "";

    [GlobalSetup]
    public async Task StartAsync()
    {
        folder = Directory.CreateTempSubdirectory("crc-benchmark-");
        var server = Environment.GetEnvironmentVariable("CRC_TEST_POSTGRES");
        var postgres = server is null
            ? null
            : new NpgsqlConnectionStringBuilder(server) { Database = $"crc_{Guid.NewGuid():N}" }.ToString();
        portal = await PortalHost.CreateAsync(new PortalSettings(folder.FullName, "http://127.0.0.1:0") { Database = postgres });
        await portal.StartAsync();
        await using var scope = portal.Services.CreateAsyncScope();
        studyPath = $"/studies/{await SubmitListsAsync(scope.ServiceProvider)}";
        Browser.BaseAddress = new Uri(portal.Urls.Single());
        await PostAsync("/sign-in", new() { ["Email"] = Email, ["Password"] = password });
    }

    [Benchmark]
    public async Task LinkAMillionRecords()
    {
        var job = await PostAsync($"{studyPath}/linkage", new() { ["Method"] = "Probabilistic" });
        while ((await Browser.GetStringAsync($"{job}/status")).Contains("\"isFinished\":false", StringComparison.Ordinal))
        {
            var started = Stopwatch.GetTimestamp();
            await Browser.GetStringAsync(studyPath);
            pageMilliseconds.Add(Stopwatch.GetElapsedTime(started).TotalMilliseconds);
            await Task.Delay(200);
        }

        if (!(await Browser.GetStringAsync(job)).Contains("Linkage took", StringComparison.Ordinal))
        {
            throw new InvalidOperationException("The linkage failed.");
        }
    }

    [GlobalCleanup]
    public async Task StopAsync()
    {
        pageMilliseconds.Sort();
        double At(double share) => pageMilliseconds[(int)(share * (pageMilliseconds.Count - 1))];
        Console.WriteLine($"// Pages meanwhile: median {At(0.5):N0} ms, 95th percentile {At(0.95):N0} ms, slowest {At(1):N0} ms");
        await portal.StopAsync();
        await using (var scope = portal.Services.CreateAsyncScope())
        {
            await scope.ServiceProvider.GetRequiredService<PortalDb>().Database.EnsureDeletedAsync();
        }

        await portal.DisposeAsync();
        folder.Delete(recursive: true);
    }

    [GeneratedRegex("__RequestVerificationToken\"[^>]*value=\"([^\"]+)")]
    private static partial Regex AntiforgeryToken();

    /// <returns>The path of the page that the form led to.</returns>
    private static async Task<string> PostAsync(string path, Dictionary<string, string> fields)
    {
        fields["__RequestVerificationToken"] = AntiforgeryToken().Match(await Browser.GetStringAsync(path)).Groups[1].Value;
        using var form = new FormUrlEncodedContent(fields);
        using var response = await Browser.PostAsync(path, form);
        return response.EnsureSuccessStatusCode().RequestMessage!.RequestUri!.AbsolutePath;
    }

    private async Task<Guid> SubmitListsAsync(IServiceProvider services)
    {
        var account = services.GetRequiredService<Actor>().Account = new Account { Name = "Benchmark", Email = Email, UserName = Email };
        await services.GetRequiredService<UserManager<Account>>().CreateAsync(account, password);
        var design = LinkCommandBenchmarks.DesignFor(1_000_000);
        var definition = new StudyDefinition("A national register", "Invented people", "Nowhere");
        var study = await services.GetRequiredService<StudyDefinitions>().CreateAsync(definition, StudySource.Lists, design.Scheme);
        foreach (var list in SimulatedStudy.Of(design, seed: 1).Lists)
        {
            var agency = await services.GetRequiredService<StudyTeam>().AddAgencyAsync(study, list.Name, list.Name, null);
            var file = SafeCsv.ForDownload(SimulatedStudy.AsRows(list, design.Scheme));
            await services.GetRequiredService<ListSubmissions>().SubmitFileAsync(study, agency.Value, file);
        }

        return study.Id;
    }
}
