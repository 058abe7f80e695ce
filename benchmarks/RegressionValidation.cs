using Crc.Analysis.Concurrency;
using Crc.Analysis.Intervals;
using Crc.Analysis.Regression;
using Crc.Tests.Support;
using MathNet.Numerics.Statistics;

namespace Crc.Benchmarks;

/// <summary>How often a regression's interval holds the size of a simulated population. See docs/validation.md.</summary>
internal static class RegressionValidation
{
    private static readonly (string Name, SimulatedPeople People)[] Worlds =
    [
        ("Two independent lists", new(2000, Lists: 2)),
        ("Three independent lists", new(2000)),
        ("The same, with 300 people", new(300)),
        ("The same, with 20,000 people", new(20_000)),
        ("Each list lacks 30% of ages", new(2000) { AgeMissing = 0.3 }),
        ("One list refers to another", new(2000) { Referral = 1 }),
        ("One list turns people away from another", new(2000) { Referral = -1 }),
        ("People also differ in unrecorded ways", new(2000) { Unrecorded = 0.7 }),
        ("Five thin lists, with referral and unrecorded differences", new(3000, Lists: 5) { Reach = -1.8, Referral = 1, Unrecorded = 0.7 }),
    ];

    public static void Run(int studies, TextWriter output)
    {
        output.WriteLine("| Population | Default: coverage | Median error | Upper/lower | `--model .`: coverage | Median error |");
        output.WriteLine("| --- | --- | --- | --- | --- | --- |");
        foreach (var (name, world) in Worlds)
        {
            var results = Enumerable.Range(1, studies).AsParallel()
                .Select(seed => ListRegression.Run(world.Draw(seed), new([]), new Workload(OneThread: true)).Value)
                .ToList();
            var headlines = results.ConvertAll(result => result.Models[0].Total);
            var width = headlines.Select(total => total?.Upper / total?.Lower ?? double.PositiveInfinity).Median();
            var independent = results.ConvertAll(result => result.Models[^1].Total);
            output.WriteLine($"| {name} | {Score(headlines, world.Size)} | {width:F2} | {Score(independent, world.Size)} |");
        }
    }

    private static string Score(List<Estimate?> totals, int truth)
    {
        var holding = totals.Count(total => total?.Lower <= truth && !(total.Upper < truth));
        var error = totals.OfType<Estimate>().Select(total => (total.Value / truth) - 1).Median();
        return $"{(double)holding / totals.Count:0%} | {error:+0%;−0%;0%}";
    }
}
