using Crc.Analysis.Tables;

namespace Crc.Analysis.Prevalence;

/// <summary>A population table matched to a capture table, whose labels may be spelt otherwise and whose age bands may be wider.</summary>
internal sealed class Denominators
{
    private readonly CaptureTable table;
    private readonly List<PopulationGroup> groups;
    private readonly int[] columns;
    private readonly Dictionary<(int Variable, string Level), HashSet<string>> covered = [];

    private Denominators(CaptureTable table, PopulationTable population, List<PopulationGroup> groups)
    {
        (this.table, this.groups) = (table, groups);
        columns = [.. table.Variables.Select(variable => ColumnOf(variable, population))];
        Total = groups.Sum(group => group.People);
        StratumProblem = FindStratumProblem();
    }

    public double Total { get; }

    /// <summary>Why the strata cannot be given rates of their own; null if they can.</summary>
    public string? StratumProblem { get; }

    public static Outcome<Denominators> Match(CaptureTable table, PopulationTable population, IReadOnlyList<Restriction> subgroup)
    {
        var groups = population.Groups.ToList();

        // A single figure is taken to be that of the subgroup, since it cannot be divided.
        foreach (var restriction in population.Variables.Count == 0 ? [] : subgroup)
        {
            var column = ColumnOf(restriction.Variable, population);
            if (column < 0 || groups.Exists(group => restriction.Cuts(group.Levels[column])))
            {
                return new Refusal($"The population table does not show how many people have {restriction}. Give the subgroup's population instead.");
            }

            groups.RemoveAll(group => !restriction.Admits(group.Levels[column]));
        }

        var total = groups.Sum(group => group.People);
        return double.IsFinite(total) && total >= table.Observed
            ? new Denominators(table, population, groups)
            : new Refusal($"The population must be at least the {Wording.People(table.Observed)} seen. Give the number of people living in the area.");
    }

    /// <summary>The people who have this stratum's level of each of these variables.</summary>
    public double Of(Stratum stratum, IReadOnlyList<int> variables) =>
        groups.Where(group => variables.All(variable => Covered(variable, stratum.Levels[variable]).Contains(group.Levels[columns[variable]])))
            .Sum(group => group.People);

    /// <summary>The population's own age bands: within one of the table's, or all of them.</summary>
    public IEnumerable<AgeBand> Ages(int ageVariable, string? level = null) => (level is null ? LevelsOf(ageVariable) : Covered(ageVariable, level))
        .Select(AgeBand.Parse)
        .OfType<AgeBand>();

    private static int ColumnOf(string variable, PopulationTable population) =>
        population.Variables.ToList().FindIndex(name => Level.AreSameVariable(name, variable));

    private IEnumerable<string> LevelsOf(int variable) => groups.Select(group => group.Levels[columns[variable]]).Distinct();

    private HashSet<string> Covered(int variable, string level) => covered.TryGetValue((variable, level), out var levels)
        ? levels
        : covered[(variable, level)] = [.. LevelsOf(variable).Where(inner => Level.Covers(table.Variables[variable], level, inner))];

    private string? FindStratumProblem()
    {
        foreach (var (variable, name) in table.Variables.Index())
        {
            if (columns[variable] < 0)
            {
                return $"the population is not divided by {name}";
            }

            foreach (var level in table.LevelsOf(variable))
            {
                if (LevelsOf(variable).Except(Covered(variable, level)).FirstOrDefault(other => Level.Overlaps(name, level, other)) is { } cut)
                {
                    return $"the population's group {cut} lies partly inside {name} {level}";
                }
            }
        }

        int[] all = [.. Enumerable.Range(0, columns.Length)];
        return table.Strata.FirstOrDefault(stratum => Of(stratum, all) <= 0) is { } missing
            ? $"the population has nobody in the group {string.Join(", ", missing.Levels)}"
            : null;
    }
}
