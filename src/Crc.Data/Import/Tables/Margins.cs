using Crc.Analysis;
using Crc.Analysis.Tables;

namespace Crc.Data.Import.Tables;

/// <summary>One count of a table.</summary>
/// <param name="Levels">One for each variable; empty where the cell is blank.</param>
/// <param name="Kind">What is counted within the stratum: a capture pattern, or a number of contacts.</param>
internal sealed record CountedCell(int Row, string[] Levels, int Kind, long People);

/// <summary>Takes out the rows that are sums of other rows, such as "Both sexes". Kept, they would count people twice.</summary>
internal sealed class Margins
{
    private const int LevelsNamed = 5;

    private readonly IReadOnlyList<string> variables;
    private readonly int[] varying;
    private readonly Dictionary<int, int[]> finer;
    private readonly List<(int Variable, string Level)> leftOut = [];
    private readonly List<Message> doubts = [];
    private List<CountedCell> cells;

    public Margins(IReadOnlyList<string> variables, IEnumerable<CountedCell> counted)
    {
        this.variables = variables;
        cells = [.. counted];
        varying = [.. Enumerable.Range(0, variables.Count).Where(variable => LevelsOf(variable).Skip(1).Any())];
        finer = varying.ToDictionary(variable => variable, variable => Array.FindAll(varying, other => Determines(other, variable)));
        foreach (var variable in varying)
        {
            RemoveSums(variable);
        }

        RemoveNamedTotals();
        foreach (var variable in varying.Where(IsAge))
        {
            RemoveWideBands(variable);
        }

        RemoveSumOfAllStrata();
    }

    public IReadOnlyList<CountedCell> Kept => cells;

    /// <summary>The first total that was left out although it is not the sum of its parts.</summary>
    public CountTableRefusal.WrongTotal? WrongTotal { get; private set; }

    /// <summary>Set if the same people are given in two breakdowns, by sex and then by age, so that neither can be preferred.</summary>
    public Refusal? Refusal { get; private set; }

    public IEnumerable<Message> Notes => leftOut.Distinct()
        .GroupBy(total => total.Variable, total => total.Level)
        .Select(levels => new CountTableNote.TotalsLeftOut(
            variables[levels.Key], [.. levels.Take(LevelsNamed)], Math.Max(0, levels.Count() - LevelsNamed)))
        .Concat(doubts);

    private static string Project(CountedCell cell, IEnumerable<int> onto) =>
        string.Join('\n', onto.Select(variable => cell.Levels[variable]));

    private IEnumerable<string> LevelsOf(int variable) => cells.Select(cell => cell.Levels[variable]).Distinct();

    private bool IsAge(int variable) => AgeBand.IsVariable(variables[variable]) || TableHeadings.FindVariable(variables[variable]) is "age";

    /// <summary>An area's code determines its name, and a district its region. A total of the one is then a total of the other.</summary>
    private bool Determines(int variable, int other) =>
        cells.GroupBy(cell => cell.Levels[variable]).All(same => same.All(cell => cell.Levels[other] == same.First().Levels[other]));

    private void RemoveSums(int variable)
    {
        var context = varying.Except(finer[variable]).ToList();
        var sums = new LevelSums(
            cells.Select(cell => (cell.Levels[variable], $"{cell.Kind}\n{Project(cell, context)}", cell.People)),
            level => IsAge(variable) ? AgeBand.Parse(level) is null : StrataAcross.ParseSex(level) is null);
        Remove(variable, cell => sums.Sums.Contains(cell.Levels[variable]));
        if (sums.Suspect is { } suspect)
        {
            doubts.Add(new CountTableNote.MayBeTotal(variables[variable], suspect));
        }
    }

    private void RemoveSumOfAllStrata()
    {
        if (varying.Length > 1)
        {
            // A total of everybody shares none of its labels with a group.
            var unshared = cells.DistinctBy(cell => Project(cell, varying))
                .GroupBy(cell => cell.Levels[varying[0]])
                .Where(same => same.Count() == 1)
                .Select(same => Project(same.First(), varying))
                .ToHashSet();
            var sums = new LevelSums(cells.Select(cell => (Project(cell, varying), $"{cell.Kind}", cell.People)), unshared.Contains);
            Remove(varying[0], cell => sums.Sums.Contains(Project(cell, varying)));
        }
    }

    private void Remove(int variable, Predicate<CountedCell> isTotal)
    {
        leftOut.AddRange(cells.FindAll(isTotal).Select(cell => (variable, cell.Levels[variable])));
        cells.RemoveAll(isTotal);
    }

    /// <summary>A total with no parts in the table stays: a district may be given only for both sexes.</summary>
    private void RemoveNamedTotals()
    {
        var totals = varying.SelectMany(LevelsOf).Where(TotalWords.IsTotal).ToHashSet();
        var groups = varying.SelectMany(LevelsOf).Except(totals).Select(Files.CellText.Key).Where(key => key is not "").ToHashSet();
        foreach (var variable in varying)
        {
            Remove(variable, cell => totals.Contains(cell.Levels[variable]) && groups.Contains(TotalWords.Subject(cell.Levels[variable])));
        }

        var details = cells.FindAll(cell => !varying.Any(variable => totals.Contains(cell.Levels[variable])));
        var hasUnknown = varying.Where(variable => details.Exists(cell => cell.Levels[variable] is "")).ToHashSet();
        int[] Specified(CountedCell cell)
        {
            var summed = varying.Where(variable => totals.Contains(cell.Levels[variable])).SelectMany(variable => finer[variable]).ToList();
            return summed is []
                ? varying
                : [.. varying.Except(summed).Where(variable => cell.Levels[variable] is not "" || hasUnknown.Contains(variable))];
        }

        var kept = new List<(int[] Specified, List<CountedCell> Cells)>();
        var margins = cells.GroupBy(cell => string.Join(' ', Specified(cell)));
        foreach (var margin in margins.OrderByDescending(same => Specified(same.First()).Length))
        {
            var specified = Specified(margin.First());
            var parts = kept.Where(other => !specified.Except(other.Specified).Any())
                .SelectMany(other => other.Cells)
                .ToLookup(cell => Project(cell, specified));
            var remaining = new List<CountedCell>();
            foreach (var same in margin.GroupBy(cell => (Stratum: Project(cell, specified), cell.Kind)))
            {
                if (!parts.Contains(same.Key.Stratum))
                {
                    remaining.AddRange(same);
                    continue;
                }

                var variable = varying.First(variable => totals.Contains(same.First().Levels[variable]));
                leftOut.Add((variable, same.First().Levels[variable]));
                Check(same.First(), variable, parts[same.Key.Stratum].Where(part => part.Kind == same.Key.Kind).Sum(part => part.People));
            }

            Refusal ??= kept.Select(other => FindCrossing(remaining, other.Cells, [.. specified.Intersect(other.Specified)]))
                .FirstOrDefault(crossing => crossing is not null);
            kept.Add((specified, remaining));
        }

        cells = [.. cells.Intersect(kept.SelectMany(margin => margin.Cells))];
    }

    private static CountTableRefusal.TwoBreakdowns? FindCrossing(List<CountedCell> these, List<CountedCell> those, int[] shared)
    {
        var others = those.ToLookup(cell => Project(cell, shared));
        return these.Find(cell => others.Contains(Project(cell, shared))) is { } crossing
            ? new(others[Project(crossing, shared)].First().Row, crossing.Row)
            : null;
    }

    /// <summary>Takes out a band such as 15-64 or 18+, where narrower bands cover the same ages.</summary>
    private void RemoveWideBands(int variable)
    {
        var bands = LevelsOf(variable)
            .Where(level => AgeBand.Parse(level) is not null)
            .ToDictionary(level => level, level => AgeBand.Parse(level)!.Value);
        var context = varying.Except(finer[variable]).ToList();
        foreach (var (label, wide) in bands.OrderByDescending(band => band.Value.Years).ToList())
        {
            var narrower = bands.Where(band => band.Value.Years < wide.Years && band.Value.YearsShared(wide) > 0).ToDictionary();
            var parts = cells.Where(cell => narrower.ContainsKey(cell.Levels[variable])).ToLookup(cell => Project(cell, context));
            var repeating = cells.Where(cell => cell.Levels[variable] == label && parts.Contains(Project(cell, context))).ToHashSet();
            if (Enumerable.Range(wide.From, wide.Years).All(age => narrower.Values.Any(band => band.Contains(new(age, age)))))
            {
                foreach (var cell in repeating)
                {
                    var sum = parts[Project(cell, context)].Where(part => part.Kind == cell.Kind).Sum(part => part.People);
                    Check(cell, variable, Math.Min(sum, cell.People));
                }

                Remove(variable, repeating.Contains);
                bands.Remove(label);
            }
            else if (repeating.Count > 0 && narrower.FirstOrDefault(band => band.Value.YearsShared(wide) > 1).Key is { } inside)
            {
                doubts.Add(new CountTableNote.AgesOverlap(label, inside));
            }
        }
    }

    private void Check(CountedCell total, int variable, long sum)
    {
        if (Math.Abs(total.People - sum) > total.People / 5000)
        {
            WrongTotal ??= new(total.Row, total.Levels[variable], total.People, sum);
        }
    }
}
