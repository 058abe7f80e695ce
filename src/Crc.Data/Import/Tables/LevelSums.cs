namespace Crc.Data.Import.Tables;

/// <summary>Finds the levels of one variable that are sums of other levels, from the numbers alone and so in any language.</summary>
/// <remarks>
/// A context is what else a count is of: the combination of lists, and the levels of the other variables. Numbers also add up by chance,
/// above all small or round ones, so a sum is believed only when it holds to enough significant digits.
/// </remarks>
internal sealed class LevelSums
{
    private const double ConvincingDigits = 2.5;
    private const int ConvincingContexts = 3;
    private const int ConvincingParts = 4;
    private const int MaxCandidates = 5;

    private readonly List<Counts> levels;
    private readonly Func<string, bool> mayBeSum;

    /// <param name="mayBeSum">False for a label, such as "Male", that is known to be a group of its own.</param>
    public LevelSums(IEnumerable<(string Level, string Context, long People)> cells, Func<string, bool> mayBeSum)
    {
        this.mayBeSum = mayBeSum;
        levels =
        [
            .. cells.GroupBy(cell => cell.Level).Select(level => new Counts(
                level.Key,
                level.GroupBy(cell => cell.Context, cell => cell.People).ToDictionary(same => same.Key, same => same.Sum()))),
        ];
        var before = FindSubtotals(levels);
        var after = FindSubtotals(Enumerable.Reverse(levels));
        Sums.UnionWith((before.Count >= after.Count ? before : after).Select(run => run.Sum.Level));
        FindGrandTotal([.. levels.Where(level => !Sums.Contains(level.Level) && !level.SaysTotal)]);
    }

    public HashSet<string> Sums { get; } = [];

    /// <summary>A level that is nearly the sum of the others, or that is so in numbers which could well be chance.</summary>
    public string? Suspect { get; private set; }

    /// <summary>The different sums, each divided by its common factor: 300 = 100 + 200 says no more than 3 = 1 + 2.</summary>
    private static List<long> ReduceEquations(Counts sum, Func<string, IEnumerable<long>> partsIn) =>
    [
        .. sum.ByContext
            .Select(cell => (Sum: cell.Value, Parts: partsIn(cell.Key).Where(part => part > 0).ToList()))
            .Where(equation => equation.Parts.Count > 1)
            .Select(equation => equation.Sum / equation.Parts.Aggregate(equation.Sum, MathNet.Numerics.Euclid.GreatestCommonDivisor))
            .Where(reduced => reduced > 0)
            .Distinct(),
    ];

    /// <summary>Finds the levels that are the sum of those just before them, as a region is of its districts.</summary>
    private List<Run> FindSubtotals(IEnumerable<Counts> ordered)
    {
        var leaves = new List<Counts>();
        var runs = new List<Run>();
        foreach (var level in ordered)
        {
            var start = leaves.Count;
            var sum = 0L;
            while (start > 0 && sum < level.Total)
            {
                sum += leaves[--start].Total;
            }

            if (sum == level.Total && sum > 0 && mayBeSum(level.Level) && new Run(level, leaves[start..]) is { AddsUp: true } run)
            {
                runs.Add(run);
            }
            else if (!level.SaysTotal)
            {
                leaves.Add(level);
            }
        }

        // Among thousands of areas a few are the sum of their neighbours by chance, but chance does not divide up the whole table.
        var proper = runs.FindAll(run => run.Parts.Count > 1);
        var covered = runs.SelectMany(run => run.Parts).Distinct().Sum(part => part.Total);
        var isHierarchy = proper.Count > 1
            && covered >= 0.95 * leaves.Sum(leaf => leaf.Total)
            && proper.Sum(run => run.Digits) >= ConvincingDigits;
        return isHierarchy ? runs : runs.FindAll(run => run.Sum.SaysTotal || run.Digits >= ConvincingDigits + Math.Log10(levels.Count));
    }

    private void FindGrandTotal(List<Counts> groups)
    {
        var contexts = groups.SelectMany(level => level.ByContext, (level, cell) => (Level: level, Context: cell.Key, People: cell.Value))
            .Where(cell => cell.People > 0)
            .ToLookup(cell => cell.Context);
        var largest = contexts.Where(cells => cells.Count() > 2).CountBy(cells => cells.MaxBy(cell => cell.People).Level);
        var candidates = largest.Where(level => mayBeSum(level.Key.Level)).OrderByDescending(level => level.Value).Take(MaxCandidates);
        foreach (var (level, _) in candidates)
        {
            IEnumerable<long> PartsIn(string context) => contexts[context].Where(cell => cell.Level != level).Select(cell => cell.People);
            bool AddsUp(Func<long, double> tolerance) =>
                level.ByContext.All(cell => Math.Abs(cell.Value - PartsIn(cell.Key).Sum()) <= tolerance(cell.Value));

            var equations = ReduceEquations(level, PartsIn);
            var isEverywhere = contexts.All(cells => level.ByContext.ContainsKey(cells.Key));
            var isWide = isEverywhere && (equations.Count >= ConvincingContexts || groups.Count > ConvincingParts);

            // Statistical offices round each figure by itself.
            var isExact = AddsUp(people => people / 5000);
            if (isExact && (isWide || equations.Sum(sum => Math.Log10(sum)) >= ConvincingDigits))
            {
                Sums.Add(level.Level);
                Suspect = null;
                return;
            }

            Suspect ??= (isExact && isEverywhere) || (isWide && AddsUp(people => 1 + (0.03 * people))) ? level.Level : null;
        }
    }

    private sealed class Counts(string level, Dictionary<string, long> byContext)
    {
        public string Level => level;

        public Dictionary<string, long> ByContext => byContext;

        public long Total { get; } = byContext.Values.Sum();

        public bool SaysTotal { get; } = TotalWords.IsTotal(level);
    }

    private sealed record Run(Counts Sum, List<Counts> Parts)
    {
        public bool AddsUp => Sum.ByContext.All(cell => cell.Value == PartsIn(cell.Key).Sum());

        /// <summary>With more parts there are more places at which a running sum could have met the level.</summary>
        public double Digits => ReduceEquations(Sum, PartsIn).Sum(sum => Math.Max(0, Math.Log10((double)sum / Parts.Count)));

        private IEnumerable<long> PartsIn(string context) => Parts.Select(part => part.ByContext.GetValueOrDefault(context));
    }
}
