using Crc.Analysis.Concurrency;
using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.Simulation;
using Crc.Tests.Support;

namespace Crc.Benchmarks;

/// <summary>The simulation behind the districts of docs/validation.md. It prints a row for each design.</summary>
internal static class DistrictValidation
{
    private static readonly CountryDesign Usual = new(20, 350);

    private static readonly (string Name, CountryDesign Design)[] Cases =
    [
        ("20 districts of about 350 people", Usual),
        ("60 districts of about 80", new(60, 80)),
        ("Districts that are all alike", Usual with { ReachDeviation = 0, ListDeviation = 0 }),
        ("Districts that differ twice as much", Usual with { ReachDeviation = 0.7, ListDeviation = 0.6 }),
        ("Two independent lists", Usual with { Coverage = [0.3, 0.25], Dependence = 1 }),
        ("Half the districts lack a list", Usual with { DistrictsWithoutList = 10 }),
        ("By sex and five ages; women have half the odds", Usual with { WomenEffect = -0.7, AgeBands = 5 }),
    ];

    public static void Run(int studies, TextWriter output)
    {
        output.WriteLine("| Design | Districts | Mean error | Those that rest on others | Total | Sexes | Ages |");
        foreach (var (name, design) in Cases)
        {
            var trials = new Workload().Map<int, Trial[]>([.. Enumerable.Range(1, studies)], batchSize: 1, () => seed => Try(design, seed));
            var groups = trials.SelectMany(trial => trial).Where(trial => trial.Total is not null).ToLookup(trial => trial.Variable);
            var districts = groups["district"].ToList();
            var error = districts.Average(trial => Math.Abs(Math.Log(trial.Total!.Value / trial.Size)));
            var borrowing = districts.FindAll(trial => trial.RestsOnOthers);
            output.Write($"| {name} | {Cover(districts)} | {error:0%} | {Cover(borrowing)} of {borrowing.Count:N0} ");
            output.WriteLine($"| {Cover(groups[""])} | {Cover(groups["sex"])} | {Cover(groups["age"])} |");
        }
    }

    private static Trial[] Try(CountryDesign design, int seed)
    {
        var country = SimulatedCountry.Generate(design, seed);
        var result = Estimator.Run(country.Table, new() { Table = new() { Strata = country.Table.Variables } }, new(OneThread: true)).Value;
        var groups = result.Groups.Select(group =>
            new Trial(group.Variable, country.SizeOf(group.Variable, group.Level), group.Total, group.RestsOnOthers()));
        return [new("", country.Sizes.Sum(), result.Total, RestsOnOthers: false), .. groups];
    }

    private static string Cover(IEnumerable<Trial> trials) =>
        $"{trials.Average(trial => (double?)(trial.Total!.Lower <= trial.Size && trial.Size <= trial.Total.Upper ? 1 : 0)):0%}";

    /// <param name="Variable">Empty for the total.</param>
    private sealed record Trial(string Variable, long Size, Estimate? Total, bool RestsOnOthers);
}
