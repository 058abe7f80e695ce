using Crc.Analysis.Sampling;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Simulation;

/// <summary>Districts of invented people, whose lists reach further in some than in others. Effects are on the log odds.</summary>
/// <param name="TypicalSize">The median district's people. Sizes are lognormal.</param>
internal sealed record CountryDesign(int Districts, double TypicalSize)
{
    public IReadOnlyList<double> Coverage { get; init; } = [0.25, 0.2, 0.15];

    /// <summary>The odds ratio of the first two lists.</summary>
    public double Dependence { get; init; } = 1.5;

    /// <summary>The standard deviation of a district's reach over all the lists.</summary>
    public double ReachDeviation { get; init; } = 0.35;

    /// <summary>That of its reach on each list.</summary>
    public double ListDeviation { get; init; } = 0.3;

    /// <summary>If given, each district is divided by sex, and women's log odds differ by this on every list.</summary>
    public double? WomenEffect { get; init; }

    /// <summary>If above 1, each district is divided into so many age bands, and the oldest are the easiest to find.</summary>
    public int AgeBands { get; init; } = 1;

    /// <summary>So many of the last districts lack the second list.</summary>
    public int DistrictsWithoutList { get; init; }
}

/// <param name="Sizes">The true size of each stratum.</param>
internal sealed record SimulatedCountry(CaptureTable Table, IReadOnlyList<long> Sizes)
{
    private const double SizeDeviation = 0.8;
    private const double ShareOfWomen = 0.3;

    /// <summary>What separates the log odds of the oldest from those of the youngest.</summary>
    private const double AgeEffect = 0.6;

    public static SimulatedCountry Generate(CountryDesign design, int seed)
    {
        var random = new RandomStream(seed, RandomUse.Study, index: 0);
        var strata = new List<Stratum>();
        var sizes = new List<long>();
        for (var district = 0; district < design.Districts; district++)
        {
            var people = design.TypicalSize * Math.Exp(SizeDeviation * random.Normal());
            var reach = design.ReachDeviation * random.Normal();
            double[] logOdds = [.. design.Coverage.Select(share => Logit(share) + reach + (design.ListDeviation * random.Normal()))];
            var absent = design.Districts - district <= design.DistrictsWithoutList ? 0b10 : 0;
            foreach (var group in ListGroups(design))
            {
                sizes.Add(random.Poisson(people * group.Share));
                var counts = new long[1 << logOdds.Length];
                random.Multinomial(sizes[^1], WeighPatterns(design, logOdds, group.Effect, absent), counts);
                strata.Add(new([$"D{district + 1:000}", .. group.Levels], [0, .. counts[1..]]));
            }
        }

        string?[] variables = ["district", design.WomenEffect is null ? null : "sex", design.AgeBands > 1 ? AgeBand.Variable : null];
        string[] lists = [.. design.Coverage.Select((_, list) => $"{(char)('A' + list)}")];
        return new(new(lists, [.. variables.OfType<string>()], strata), sizes);
    }

    private static double Logit(double share) => Math.Log(share / (1 - share));

    private static IEnumerable<Group> ListGroups(CountryDesign design)
    {
        Group everyone = new([], Share: 1, Effect: 0);
        Group[] sexes = design.WomenEffect is { } effect
            ? [new(["male"], 1 - ShareOfWomen, 0), new(["female"], ShareOfWomen, effect)]
            : [everyone];
        var bands = design.AgeBands;
        var ages = bands == 1 ? [everyone] : Enumerable.Range(0, bands).Select(band =>
            new Group([new AgeBand(15 + (5 * band), 19 + (5 * band)).ToString()], 1.0 / bands, AgeEffect * ((band / (bands - 1.0)) - 0.5)));
        return sexes.SelectMany(
            _ => ages,
            (sex, age) => new Group([.. sex.Levels, .. age.Levels], sex.Share * age.Share, sex.Effect + age.Effect));
    }

    /// <param name="absent">The pattern of the lists that do not operate. Their people are counted by the other lists alone.</param>
    private static double[] WeighPatterns(CountryDesign design, double[] logOdds, double effect, int absent)
    {
        var weights = new double[1 << logOdds.Length];
        for (var pattern = 0; pattern < weights.Length; pattern++)
        {
            var dependence = (pattern & 0b11) == 0b11 ? design.Dependence : 1;
            weights[pattern & ~absent] += dependence * Math.Exp(Bits.Members(pattern).Sum(list => logOdds[list] + effect));
        }

        return weights;
    }

    private sealed record Group(string[] Levels, double Share, double Effect);
}
