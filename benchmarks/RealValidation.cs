using Crc.Analysis.Concurrency;
using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Methods;
using Crc.Analysis.Methods.Bootstrap;
using Crc.Analysis.Methods.FullBootstrap;
using Crc.Analysis.Methods.Graphs;
using Crc.Analysis.Methods.LatentClasses;
using Crc.Analysis.Methods.Recommended;
using Crc.Analysis.Selection;
using Crc.Analysis.Shrinkage;
using Crc.Portal.Localization;

namespace Crc.Benchmarks;

/// <summary>How each method does on real populations of known size. It prints the figures of docs/validation.md.</summary>
internal sealed class RealValidation
{
    /// <summary>The interval score charges this many times any miss, which is 2 / 0.05 (Gneiting and Raftery 2007).</summary>
    private const double MissPenalty = 40;

    /// <summary>No upper limit counts as more than this many times the people seen, and nor does a missing one.</summary>
    private const double MaxMultiple = 100;

    private static readonly Confidence Usual = new(0.95);

    /// <summary>The priors among which the interval's is tuned. The simulated designs allow little room around the one in use.</summary>
    private static readonly ShrinkagePrior[] NarrowCandidates =
    [
        .. from uneven in new[] { 0.25, ShrinkagePrior.Narrow.ChanceOfUneven }
           from variation in new[] { 0.15, ShrinkagePrior.Narrow.MeanVariation }
           select ShrinkagePrior.Narrow with { ChanceOfUneven = uneven, MeanVariation = variation },
    ];

    private static readonly ShrinkagePrior[] WideCandidates =
    [
        .. from spreads in new[] { ShrinkagePrior.Narrow.SpreadChances, ShrinkagePrior.Wide.SpreadChances, [0.1, 0.4, 0.5] }
           from uneven in new[] { 0.5, 0.7, ShrinkagePrior.Wide.ChanceOfUneven }
           from variation in new[] { 0.3, ShrinkagePrior.Wide.MeanVariation, 1.5 }
           from outOfReach in new[] { 0, 0.05, ShrinkagePrior.Wide.ChanceOutOfReach, 0.2 }
           select new ShrinkagePrior(spreads, uneven, variation, outOfReach),
    ];

    private readonly List<KnownPopulation> populations;
    private readonly Dictionary<KnownPopulation, ShrinkageModel> models;

    public RealValidation(List<KnownPopulation> populations)
    {
        this.populations = populations;
        models = populations.ToDictionary(
            known => known, known => ShrinkageModel.Fit(new(known.Table), [.. NarrowCandidates, .. WideCandidates], new()));
    }

    public void Run(TextWriter output)
    {
        var recommended = Apply(new RecommendedMethod());
        Dictionary<KnownPopulation, Estimate?> Range(ShrinkagePrior prior) =>
            Apply(known => recommended[known] is { } total ? total.Including(Fit(known, prior)) : null);

        var ranges = Array.ConvertAll(WideCandidates, Range);
        var intervals = Array.ConvertAll(NarrowCandidates, prior => Apply(known => IsPair(known) ? recommended[known] : Fit(known, prior)));
        Row[] rows =
        [
            new("Plausible range, each source held out", HoldOut(ranges)),
            new("Plausible range, as shipped", Range(ShrinkagePrior.Wide)),
            new("Recommended interval, each source held out", HoldOut(intervals)),
            new("Recommended interval, as shipped", recommended),
            new("Full bootstrap", Apply(new FullBootstrapMethod())),
            new("Least AIC, profile interval", Apply(new ClassicalMethod(new ModelSelection.Search(SelectionMethod.Aic)))),
            new("Sparse method, BCa interval", Apply(new BootstrapMethod(new ModelSelection.Search(SelectionMethod.Sparse), 1000))),
            new("Graphs", Apply(new GraphAveragingMethod())),
            new("Latent classes", Apply(new LatentClassMethod(Sweeps: 100_000))),
        ];
        foreach (var group in populations.GroupBy(IsPair).OrderBy(group => group.Key))
        {
            output.WriteLine($"{group.Count()} tables of {(group.Key ? "two lists" : "three to five lists")}, "
                + $"from {group.DistinctBy(known => known.Source).Count()} sources");
            output.WriteLine();
            output.WriteLine("| Method | Holds the truth | Too low | Score | Median upper / lower |");
            output.WriteLine("| --- | ---: | ---: | ---: | ---: |");
            Array.ForEach(rows, row => output.WriteLine(Summarise(row, [.. group])));
            output.WriteLine();
        }
    }

    private static bool IsPair(KnownPopulation known) => known.Table.Lists.Count == 2;

    private static Interval Limit(KnownPopulation known, Estimate? estimate)
    {
        var seen = known.Table.Observed;
        var upper = Math.Clamp(estimate?.Upper ?? double.PositiveInfinity, seen, MaxMultiple * seen);
        return new(Math.Clamp(estimate?.Lower ?? seen, seen, upper), upper);
    }

    /// <summary>On log sizes: the width, and a penalty for any miss. Lower is better.</summary>
    private static double Score(KnownPopulation known, Estimate? estimate)
    {
        var limits = Limit(known, estimate);
        var miss = Math.Max(0, Math.Log(Math.Max(limits.Lower / known.Size, known.Size / limits.Upper!.Value)));
        return Math.Log(limits.Upper.Value / limits.Lower) + (MissPenalty * miss);
    }

    private static string Summarise(Row row, List<KnownPopulation> group)
    {
        var held = group.Count(known => row.Estimates[known] is { } total && known.Size >= total.Lower && !(known.Size > total.Upper));
        var low = group.Count(known => row.Estimates[known]?.Upper < known.Size);
        var score = group.Average(known => Score(known, row.Estimates[known]));
        var limits = group.Select(known => Limit(known, row.Estimates[known]));
        var ratios = new Sample(limits.Select(each => each.Upper!.Value / each.Lower));
        return $"| {row.Name} | {held} ({Format.Percent((double)held / group.Count)}) | {low} | {score:F2} | {ratios.Median:F2} |";
    }

    /// <summary>Each source gets the candidate with the best score on all the others.</summary>
    private Dictionary<KnownPopulation, Estimate?> HoldOut(Dictionary<KnownPopulation, Estimate?>[] candidates) => Apply(tested =>
    {
        var others = populations.FindAll(known => known.Source != tested.Source);
        return candidates.MinBy(candidate => others.Sum(known => Score(known, candidate[known])))![tested];
    });

    private Estimate Fit(KnownPopulation known, ShrinkagePrior prior) => models[known].GetPosterior(prior).GetTotal(Usual);

    private Dictionary<KnownPopulation, Estimate?> Apply(EstimationMethod method) => Apply(known =>
    {
        var work = new Workload(OneThread: true);
        var plan = AnalysisPlan.Create(known.Table, new() { Method = method }).Value.Fitting;
        return method.Run(plan, ClassicalFit.Fit(plan, work), work).Result.Total;
    });

    private Dictionary<KnownPopulation, Estimate?> Apply(Func<KnownPopulation, Estimate?> estimate) =>
        populations.Zip(new Workload().Map(populations, batchSize: 1, () => estimate)).ToDictionary();

    private sealed record Row(string Name, Dictionary<KnownPopulation, Estimate?> Estimates);
}
