using System.Diagnostics;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Simulation;
using Crc.Data.Accounts;
using Crc.Data.Import;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Crc.Portal.Configuration;
using Crc.Tests.Support;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Benchmarks.Load;

/// <summary>A running portal with a study of 20 agencies that is collecting, one that can be linked, and 50 people signed in.</summary>
internal sealed class LoadedPortal(ScratchInstallation installation) : IAsyncDisposable
{
    private const int Agencies = 20;
    private const int Analysts = 9;
    private const int Readers = 20;

    /// <summary>About 5,000 records for each agency, and 100,000 to link.</summary>
    private static readonly StudyDesign Collected = new(9_500, IdentifierPreset.Names.Scheme) { Coverage = [0.5] };
    private static readonly StudyDesign Linked = new(125_000, IdentifierPreset.Names.Scheme);

    private Process? process;

    public List<LoadUser> Users { get; } = [];

    public LoadUser Coordinator => Users[0];

    public IEnumerable<LoadUser> Contacts => Users.Skip(1).Take(Agencies);

    public string LinkagePath { get; private set; } = "";

    public static async Task<LoadedPortal> StartAsync(string database)
    {
        var installation = await ScratchInstallation.CreateAsync(database);
        var portal = new LoadedPortal(installation);
        await portal.FillAsync();
        var site = await portal.ServeAsync(installation.Settings);
        await Task.WhenAll(portal.Users.Select(user => user.SignInAsync(site)));
        return portal;
    }

    public static byte[] InventLargeList() => FilesOf(Collected with { People = 1_050_000, Coverage = [0.9] }, seed: 1)[0];

    public byte[][] InventLists(int seed) => [.. Contacts.Select((_, agency) => FilesOf(Collected, (100 * seed) + agency)[0])];

    public async ValueTask DisposeAsync()
    {
        Users.ForEach(user => user.Dispose());
        process?.Kill();
        await (process?.WaitForExitAsync() ?? Task.CompletedTask);
        await installation.DisposeAsync();
    }

    private static byte[][] FilesOf(StudyDesign design, int seed) =>
        [.. SimulatedStudy.Generate(design, seed).Lists.Select(list => SafeCsv.ForDownload(SimulatedStudy.AsRows(list, design.Scheme)))];

    private async Task FillAsync()
    {
        await using var scope = installation.OpenScope();
        var services = scope.ServiceProvider;
        var db = services.GetRequiredService<PortalDb>();
        var team = services.GetRequiredService<StudyTeam>();
        async Task<Account> AddAccountAsync()
        {
            var account = new Account { Name = "Invented Person", Email = $"user{Users.Count}@example.org", UserName = $"{Users.Count}" };
            await services.GetRequiredService<UserManager<Account>>().CreateAsync(account, LoadUser.Password);
            return account;
        }

        async Task JoinAsync(Study study, StudyRole role, Agency? agency, params string[] pages)
        {
            var account = await AddAccountAsync();
            db.Memberships.Add(new Membership { StudyId = study.Id, AccountId = account.Id, Role = role, AgencyId = agency?.Id });
            Users.Add(new LoadUser(account.Email!, [.. PathsIn(study, pages), "/"]));
        }

        var coordinator = services.GetRequiredService<Actor>().Account = await AddAccountAsync();
        var collecting = await AddStudyAsync(services);
        var linking = await AddStudyAsync(services);
        Users.Add(new LoadUser(coordinator.Email!, [.. PathsIn(collecting, "", "submissions", "team", "audit")]));
        LinkagePath = PathsIn(linking, "linkage").Single();
        foreach (var number in Enumerable.Range(1, Agencies))
        {
            var agency = (await team.AddAgencyAsync(collecting, $"Agency {number}", $"A{number}", null)).Value;
            await JoinAsync(collecting, StudyRole.AgencyContact, agency, $"submissions/{agency.Id}", "", "collection", "looks");
        }

        foreach (var role in Enumerable.Repeat(StudyRole.Analyst, Analysts).Concat(Enumerable.Repeat(StudyRole.Reader, Readers)))
        {
            await JoinAsync(linking, role, null, role == StudyRole.Analyst ? ["", "linkage", "analyses"] : ["", "reports"]);
        }

        foreach (var (number, file) in FilesOf(Linked, seed: 1).Index())
        {
            var agency = (await team.AddAgencyAsync(linking, $"Register {number}", $"R{number}", null)).Value;
            await services.GetRequiredService<ListSubmissions>().SubmitFileAsync(linking, agency, file);
        }
    }

    private static IEnumerable<string> PathsIn(Study study, params string[] pages) => pages.Select(page => $"/studies/{study.Id}/{page}");

    private static Task<Study> AddStudyAsync(IServiceProvider services) => services.GetRequiredService<StudyDefinitions>().CreateAsync(
        new StudyDefinition("Benchmark", "Invented people", "Nowhere") { PeriodStart = new(2025, 1, 1), PeriodEnd = new(2025, 12, 31) },
        StudySource.Lists,
        Linked.Scheme);

    /// <summary>With its usual logging, of which only errors are passed on.</summary>
    private async Task<Uri> ServeAsync(PortalSettings settings)
    {
        string[] command = ["serve", "--data", settings.DataFolder, "--urls", settings.Urls];
        process = Process.Start(new ProcessStartInfo(Path.GetFullPath("crc"), command)
        {
            Environment = { ["CRC_DATABASE"] = settings.Database },
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        process.ErrorDataReceived += (_, line) => Console.Write(line.Data?.Contains("\"Error\"") == true ? $"// {line.Data}\n" : "");
        process.BeginErrorReadLine();
        var announcement = await process.StandardOutput.ReadLineAsync() ?? throw new InvalidOperationException("The portal did not start.");
        return new Uri(announcement.Split(' ')[^1]);
    }
}
