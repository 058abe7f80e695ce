using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Intervals;
using Crc.Analysis.Linkage;
using Crc.Analysis.Methods;
using Crc.Analysis.Methods.Graphs;
using Crc.Analysis.Methods.Recommended;
using Crc.Analysis.Planning;
using Crc.Analysis.Selection;
using Crc.Analysis.Simulation;
using Crc.Portal.Localization;

namespace Crc.Benchmarks;

/// <summary>The simulation behind docs/validation.md. It prints a row for each design, the same on any number of cores.</summary>
internal static class Validation
{
    private const int Seed = 1;

    /// <summary>A study of this many people costs so much more that it is simulated a quarter as often.</summary>
    private const int Large = 10_000;

    private static readonly StudyGuess Usual = new(2500, [0.3, 0.25, 0.2]) { Dependence = 2 };
    private static readonly StudyGuess Four = new(2500, [0.15, 0.2, 0.25, 0.1]) { Dependence = 1.5 };
    private static readonly StudyGuess Two = new(2500, [0.3, 0.25]);

    private static readonly EstimationMethod[] Methods =
        [new RecommendedMethod(), new ClassicalMethod(new ModelSelection.Search(SelectionMethod.Aic)), new GraphAveragingMethod()];

    private static readonly Case[] Cases =
    [
        new("The usual design", Usual),
        new("No slips", Usual with { Slips = 0 }),
        new("A slip in one record of four", Usual with { Slips = 0.25 }),
        new("Full names", Usual with { Identifiers = IdentifierPreset.Names.Key }),
        new("Exact matching", Usual.Design(), LinkageMethod.Exact),
        new("Independent lists", Usual with { Dependence = 1 }),
        new("Weak dependence (1.3)", Usual with { Dependence = 1.3 }),
        new("Strong dependence (5)", Usual with { Dependence = 5 }),
        new("Negative dependence (0.5)", Usual with { Dependence = 0.5 }),
        new("200 people", Usual with { People = 200 }),
        new("600 people", Usual with { People = 600 }),
        new("20,000 people", Usual with { People = 20_000 }),
        new("Two independent lists", Two),
        new("Four lists", Four),
        new("Four lists, every pair dependent (1.4)", Four with { Dependence = 1.4, OtherDependence = 1.4 }),
        new("Seven lists of 10%", new StudyGuess(2500, [.. Enumerable.Repeat(0.1, 7)]) { Dependence = 2 }),
        new("Every pair dependent (1.3)", Usual with { Dependence = 1.3, OtherDependence = 1.3 }),
        new("Two dependent lists (1.5)", Two with { Dependence = 1.5 }),
        new("Three-way interaction (2)", (Usual.Design() with { InteractionOfAll = 2 }).Covering(Usual.Coverage)),
        new("Half the people hard to find", (Usual.Design() with { HardToFind = 0.5, HardToFindOdds = 0.2 }).Covering(Usual.Coverage)),
        new("20,000 people, a slip in one record of four", Usual with { People = 20_000, Slips = 0.25 }),
    ];

    /// <param name="only">If any are given, a design is run only when its name has one of them.</param>
    public static void Run(int studies, string[] only, TextWriter output)
    {
        output.Write("| Design | Studies | Coverage | Bias | Width ");
        output.WriteLine("| AIC coverage | AIC bias | AIC width | Graphs coverage | Graphs width |");
        output.WriteLine($"| --- |{string.Concat(Enumerable.Repeat(" ---: |", 9))}");
        foreach (var (name, design, linkage) in Cases.Where(row => only is [] || only.Any(row.Name.Contains)))
        {
            int[] indexes = [.. Enumerable.Range(0, design.People >= Large ? Math.Max(1, studies / 4) : studies)];
            var trials = new Workload().Map<int, Estimate?[]>(indexes, batchSize: 1, () =>
                index => Array.ConvertAll(Methods, new Trial(design, Seed, index, linkage, default).Estimate));
            var found = Methods.Select((_, method) => Performance.Compute([.. trials.Select(trial => trial[method])])).ToList();
            string[] graphs = found[2].Typical is null ? [Format.Missing, Format.Missing] : [Cells(found[2])[0], Cells(found[2])[2]];
            output.WriteLine($"| {string.Join(" | ", [name, $"{indexes.Length}", .. Cells(found[0]), .. Cells(found[1]), .. graphs])} |");
        }
    }

    private static string[] Cells(Performance performance) =>
        [Format.Percent(performance.Coverage), Format.Percent(performance.Typical?.Value - 1, 1), Format.Percent(performance.Width)];

    private sealed record Case(string Name, StudyDesign Design, LinkageMethod Linkage = LinkageMethod.Probabilistic)
    {
        public Case(string name, StudyGuess guess)
            : this(name, guess.Design())
        {
        }
    }
}
