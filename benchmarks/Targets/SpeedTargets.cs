using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using Crc.Analysis.Identifiers;
using Crc.Benchmarks.Load;

namespace Crc.Benchmarks.Targets;

/// <summary>Measures each target of docs/performance.md, beside the checkout that CRC_BENCHMARK_BASELINE names.</summary>
internal sealed partial class SpeedTargets
{
    private const int Million = 1_000_000;

    private readonly Comparison comparison = new(Environment.GetEnvironmentVariable("CRC_BENCHMARK_BASELINE"));

    /// <param name="wanted">The names of the parts to run; none for all.</param>
    public static async Task RunAsync(string[] wanted)
    {
        var targets = new SpeedTargets();
        var parts = new Dictionary<string, Func<Task>>
        {
            ["models"] = () => Task.Run(targets.SearchModels),
            ["names"] = () => Task.Run(targets.LinkNames),
            ["initials"] = () => Task.Run(targets.LinkInitials),
            ["portal"] = targets.LoadPortalAsync,
        };
        if (wanted.Except(parts.Keys).Any())
        {
            throw new ArgumentException($"The parts are {string.Join(", ", parts.Keys)}.", nameof(wanted));
        }

        Comparison.PrintHeadings();
        foreach (var name in wanted is [] ? [.. parts.Keys] : wanted)
        {
            await parts[name]();
        }
    }

    /// <summary>The first runs are not counted, since they may build the program.</summary>
    private void SearchModels()
    {
        var tables = new EstimationBenchmarks();
        tables.WriteTables();

        // Version 0.1.0 knows BIC only by its older name.
        ProcessCost Search(string checkout) => CrcProcess.Measure(["estimate", tables.FiveListFile, "--select", "sic"], checkout);
        comparison.Alternate(runs: 1, Search, cost => cost.Time);
        var costs = comparison.Alternate(runs: 9, Search, cost => cost.Time);
        Comparison.Print("6,893 models of five lists, s", "F2", [.. costs.Select(cost => cost.Time.TotalSeconds)]);
        tables.RemoveTables();
    }

    private void LinkNames()
    {
        var one = Link("A million records with names", Million, IdentifierPreset.Names, runs: 3);
        var five = Link("Five million records with names", 5 * Million, IdentifierPreset.Names, runs: 1);
        Comparison.Print("Five million ÷ one million", "F1", [.. five.Zip(one, (larger, smaller) => larger / smaller)]);
    }

    private void LinkInitials() => Link("A million records under initials", Million, IdentifierPreset.Initials, runs: 1);

    /// <returns>The time of each checkout.</returns>
    private TimeSpan[] Link(string name, int records, IdentifierPreset identifiers, int runs)
    {
        using var lists = new ListFiles(ListFiles.DesignFor(records, identifiers));
        GC.Collect();
        comparison.Alternate(runs: 1, checkout => CrcProcess.Measure(["--version"], checkout), cost => cost.Time);
        var results = comparison.Alternate(runs, checkout => (Cost: lists.Link(checkout), F1: lists.Score()), result => result.Cost.Time);
        Comparison.Print($"{name}, s", "F1", [.. results.Select(result => result.Cost.Time.TotalSeconds)]);
        Comparison.Print("Its peak memory, MB", "N0", [.. results.Select(result => (double)(result.Cost.PeakBytes >> 20))]);
        Comparison.Print("Its F1", "F4", [.. results.Select(result => result.F1)]);
        return [.. results.Select(result => result.Cost.Time)];
    }

    private async Task LoadPortalAsync()
    {
        var database = ScratchInstallation.Databases.Last();
        var load = new LoadBenchmarks { Database = database };
        await load.StartAsync();
        var report = await load.RunRoundAsync();
        var slowestSmall = await load.SubmitSmallBesideLargeAsync();
        await load.StopAsync();

        string[] reports = [report, .. comparison.Checkouts.Skip(1).Select(checkout => RunOwnLoadBenchmark(checkout, database))];
        double[] FindPercentiles(int line) =>
            [.. reports.Select(text => double.Parse(Percentile().Matches(text)[line].ValueSpan, CultureInfo.InvariantCulture))];
        Comparison.Print($"First round on {database}: 95% of pages while lists arrive, ms", "N0", FindPercentiles(line: 0));
        Comparison.Print("The same over the whole round, ms", "N0", FindPercentiles(line: 1));
        Comparison.Print("Slowest submission of 5,000 records beside one of a million, s", "F1", slowestSmall.TotalSeconds);
    }

    /// <summary>Only a checkout's own code can fill a database that its portal will open.</summary>
    private static string RunOwnLoadBenchmark(string checkout, string database)
    {
        string[] arguments = ["run", "--project", "benchmarks", "-c", "Release", "--", "--filter", $"*FiftyUsers*{database}*"];
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = checkout, RedirectStandardOutput = true };
        using var process = Process.Start(start)!;
        return process.StandardOutput.ReadToEnd();
    }

    [GeneratedRegex(@"(?<=p95 )[\d,]+")]
    private static partial Regex Percentile();
}
