using System.Globalization;
using System.Text;
using BenchmarkDotNet.Attributes;
using Crc.Analysis.Identifiers;
using Crc.Data.Accounts;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Benchmarks;

/// <summary>From the bytes of a CSV file to a committed submission: read, checked, summarised, encrypted and stored.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class SubmissionBenchmarks
{
    private ScratchInstallation installation = null!;
    private byte[] file = [];

    public static IEnumerable<string> Databases => ScratchInstallation.Databases;

    [ParamsSource(nameof(Databases))]
    public string Database { get; set; } = "";

    [Params(100_000, 1_000_000)]
    public int Rows { get; set; }

    [GlobalSetup]
    public async Task StartAsync()
    {
        installation = await ScratchInstallation.CreateAsync(Database);
        file = InventList(Rows);
    }

    [Benchmark]
    public async Task<int> ValidateAndStore()
    {
        await using var scope = installation.OpenScope();
        var (study, agency) = await AddStudyAsync(scope.ServiceProvider);
        var receipt = await scope.ServiceProvider.GetRequiredService<ListSubmissions>().SubmitFileAsync(study, agency, file);
        var stored = receipt.Value.Submission.Summary.Records;
        return stored == Rows ? stored : throw new InvalidOperationException($"Only {stored} records were stored.");
    }

    [GlobalCleanup]
    public async Task StopAsync() => await installation.DisposeAsync();

    private static async Task<(Study, Agency)> AddStudyAsync(IServiceProvider services)
    {
        var account = services.GetRequiredService<PortalDb>().Users.Add(new Account { Name = "Benchmark" }).Entity;
        services.GetRequiredService<Actor>().Account = account;
        var definition = new StudyDefinition("Benchmark", "Invented people", "Nowhere")
        {
            PeriodStart = new DateOnly(2025, 1, 1),
            PeriodEnd = new DateOnly(2025, 12, 31),
            MinimumAge = 15,
        };
        var studies = services.GetRequiredService<StudyDefinitions>();
        var study = await studies.CreateAsync(definition, StudySource.Lists, IdentifierPreset.Names.Scheme);
        return (study, (await services.GetRequiredService<StudyTeam>().AddAgencyAsync(study, "Register", "R", null)).Value);
    }

    /// <summary>Dates are day first, so that their order must be worked out, and one in a hundred is impossible.</summary>
    private static byte[] InventList(int rows)
    {
        var random = new Random(1);
        string[] Names(int count) => [.. Enumerable.Range(0, count).Select(_ => random.GetString("aeioubcdlmnrstvé", random.Next(4, 10)))];

        var forenames = Names(2_000);
        var surnames = Names(60_000);
        var text = new StringBuilder("Client ID;First name;Surname;Date of birth;Sex;Postcode;Date of contact\n");
        for (var row = 1; row <= rows; row++)
        {
            var born = row % 100 == 0 ? "31/11/1978" : Day(new DateOnly(1935, 1, 1).AddDays(random.Next(28_000)));
            var forename = forenames[random.Next(forenames.Length)];
            var surname = surnames[random.Next(surnames.Length)];
            var sex = "MF"[random.Next(2)];
            var postcode = random.Next(1_000, 20_000);
            var seen = Day(new DateOnly(2025, 1, 1).AddDays(random.Next(365)));
            text.AppendLine(CultureInfo.InvariantCulture, $"C{row};{forename};{surname};{born};{sex};{postcode:00000};{seen}");
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }

    private static string Day(DateOnly date) => date.ToString("dd/MM/yyyy", CultureInfo.InvariantCulture);
}
