using Crc.Analysis.Tables;

namespace Crc.Analysis.Prevalence;

/// <summary>A population table matched to a capture table, whose labels may be spelt otherwise and whose age bands may be wider.</summary>
internal sealed class Denominators
{
    private readonly CaptureTable table;
    private readonly IReadOnlyList<PopulationGroup> groups;
    private readonly int[] columns;
    private readonly Dictionary<(int Variable, string Level), HashSet<string>> covered = [];

    private Denominators(CaptureTable table, PopulationTable population)
    {
        this.table = table;
        groups = population.Groups;
        columns = [.. table.Variables.Select((variable, index) => ColumnOf(variable, table.LevelsOf(index), population))];
        Total = population.Total();
        StratumProblem = FindStratumProblem();
    }

    public double Total { get; }

    /// <summary>Why the strata cannot be given rates of their own; null if they can.</summary>
    public RateNote? StratumProblem { get; }

    /// <summary>The part of a population that is in the subgroup. A bare total is taken to be the subgroup's already.</summary>
    /// <returns>Null when the population is not divided in a way that shows the subgroup.</returns>
    public static PopulationTable? Restrict(PopulationTable population, IReadOnlyList<Restriction> subgroup)
    {
        var groups = population.Groups.ToList();
        foreach (var restriction in population.Variables.Count == 0 ? [] : subgroup)
        {
            var column = ColumnOf(restriction.Variable, restriction.Levels, population);
            if (column < 0 || groups.Exists(group => restriction.Cuts(group.Levels[column])))
            {
                return null;
            }

            groups.RemoveAll(group => !restriction.Admits(group.Levels[column]));
        }

        return groups.Count > 0 ? population with { Groups = groups } : null;
    }

    public static Outcome<Denominators> Match(CaptureTable table, PopulationTable population) =>
        double.IsFinite(population.Total()) && population.Total() >= table.Observed
            ? new Denominators(table, population)
            : new RateRefusal.PopulationTooSmall(table.Observed);

    /// <summary>The people who have this stratum's level of each of these variables.</summary>
    public double Count(Stratum stratum, IReadOnlyList<int> variables) =>
        groups.Where(group => variables.All(index => Covered(index, stratum.Levels[index]).Contains(group.Levels[columns[index]])))
            .Sum(group => group.People);

    /// <summary>The population's own age bands: within one of the table's, or all of them.</summary>
    public IEnumerable<AgeBand> Ages(int variable, string? level = null) => (level is null ? LevelsOf(variable) : Covered(variable, level))
        .Select(AgeBand.Parse)
        .OfType<AgeBand>();

    /// <summary>Regions and districts are both areas. If a population has both, the name decides, and then the levels.</summary>
    public static int ColumnOf(string variable, IReadOnlyList<string> levels, PopulationTable population)
    {
        int CountShared(int column) =>
            population.Groups.Select(group => group.Levels[column]).Distinct().Intersect(levels, Spelling.Comparer).Count();

        return Enumerable.Range(0, population.Variables.Count)
            .Where(column => Level.AreSameVariable(population.Variables[column], variable))
            .OrderByDescending(column => (Spelling.AreSame(population.Variables[column], variable), CountShared(column)))
            .FirstOrDefault(-1);
    }

    private IEnumerable<string> LevelsOf(int variable) => groups.Select(group => group.Levels[columns[variable]]).Distinct();

    private HashSet<string> Covered(int variable, string level) => covered.TryGetValue((variable, level), out var levels)
        ? levels
        : covered[(variable, level)] = [.. LevelsOf(variable).Where(inner => Level.Covers(table.Variables[variable], level, inner))];

    private RateNote? FindStratumProblem()
    {
        foreach (var (variable, name) in table.Variables.Index())
        {
            if (columns[variable] < 0)
            {
                return new RateNote.NotDividedBy(name);
            }

            foreach (var level in table.LevelsOf(variable))
            {
                var outside = LevelsOf(variable).Except(Covered(variable, level));
                if (outside.FirstOrDefault(other => Level.Overlaps(name, level, other)) is { } cut)
                {
                    return new RateNote.GroupStraddlesLevel(cut, name, level);
                }
            }
        }

        int[] all = [.. Enumerable.Range(0, columns.Length)];
        return table.Strata.FirstOrDefault(stratum => Count(stratum, all) <= 0) is { } missing
            ? new RateNote.NobodyInGroup(missing.Levels)
            : null;
    }
}
