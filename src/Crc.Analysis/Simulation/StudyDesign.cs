using Crc.Analysis.Identifiers;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Simulation;

/// <summary>Being on one of these lists multiplies the odds of being on the other.</summary>
internal sealed record ListDependence(int First, int Second, double OddsRatio);

/// <summary>An invented population, and how its lists come about.</summary>
internal sealed record StudyDesign(int People, IdentifierScheme Scheme)
{
    /// <summary>For each list, the chance that a person is on it, before any dependence. At most twelve.</summary>
    public IReadOnlyList<double> Coverage { get; init; } = [0.3, 0.25, 0.2];

    public IReadOnlyList<ListDependence> Dependence { get; init; } = [];

    /// <summary>
    /// Multiplies the odds of being on every list at once. No estimate can see this, so it is for showing what that costs.
    /// </summary>
    public double InteractionOfAll { get; init; } = 1;

    /// <summary>The share of people whose odds of being on each list are <see cref="HardToFindOdds"/> times everyone else's.</summary>
    public double HardToFind { get; init; }

    public double HardToFindOdds { get; init; } = 1;

    /// <summary>The chance that a record has a clerical slip; having had one, it has the same chance of another.</summary>
    public double Slips { get; init; } = 0.1;

    /// <summary>The chance that a list records a person again; having done so, it has the same chance once more.</summary>
    public double Repeats { get; init; } = 0.05;

    /// <summary>The share of people who are the twin of another.</summary>
    public double Twins { get; init; } = 0.005;

    /// <summary>The share of people who have another's surname and address.</summary>
    public double Housemates { get; init; } = 0.03;

    /// <summary>Contacts fall in this year, and ages are as at its start.</summary>
    public int Year { get; init; } = 2025;

    /// <summary>The chance of each capture pattern, that of being on no list included.</summary>
    public double[] PatternChances() =>
        [.. PatternChances(1).Zip(PatternChances(HardToFindOdds), (usual, hard) => ((1 - HardToFind) * usual) + (HardToFind * hard))];

    /// <summary>Adjusts the design by iterative proportional fitting, so that its dependent lists cover these shares.</summary>
    public StudyDesign Covering(IReadOnlyList<double> shares)
    {
        const int Rounds = 50;
        static double Odds(double chance) => chance / (1 - chance);

        double[] chances = [.. shares];
        var design = this with { Coverage = chances };
        for (var step = 0; step < Rounds * chances.Length; step++)
        {
            var list = step % chances.Length;
            var covered = design.PatternChances().Where((_, pattern) => IsOn(pattern, list)).Sum();
            var odds = Odds(chances[list]) * Odds(shares[list]) / Odds(covered);
            chances[list] = odds / (1 + odds);
        }

        return design;
    }

    public static bool IsOn(int pattern, int list) => (pattern & (1 << list)) != 0;

    private double[] PatternChances(double oddsFactor)
    {
        double Weight(int pattern)
        {
            var ofLists = Coverage.Select((coverage, list) => IsOn(pattern, list) ? coverage * oddsFactor : 1 - coverage);
            var ofPairs = Dependence.Where(pair => IsOn(pattern, pair.First) && IsOn(pattern, pair.Second)).Select(pair => pair.OddsRatio);
            var ofAll = Bits.Count(pattern) == Coverage.Count ? InteractionOfAll : 1;
            return ofLists.Concat(ofPairs).Aggregate(ofAll, (product, factor) => product * factor);
        }

        double[] weights = [.. Enumerable.Range(0, 1 << Coverage.Count).Select(Weight)];
        var sum = weights.Sum();
        return Array.ConvertAll(weights, weight => weight / sum);
    }
}
