namespace Crc.Analysis.Tables;

/// <summary>Keeps the people who have one of these levels. A level of age may be any range, such as 15-44.</summary>
internal sealed record Restriction(string Variable, IReadOnlyList<string> Levels)
{
    public bool Admits(string level) => Levels.Any(wanted => Level.Covers(Variable, wanted, level));

    /// <summary>Whether the level is an age band of which only a part is wanted.</summary>
    public bool Cuts(string level) => !Admits(level) && Levels.Any(wanted => Level.Overlaps(Variable, wanted, level));

    public override string ToString() => $"{Variable} {string.Join(" or ", Levels)}";
}

/// <summary>A table that is ready for analysis, and how many of its people were placed in a stratum without its being known.</summary>
internal sealed record StratifiedTable(CaptureTable Table, long Unknown);

/// <summary>Restricts a table to a subgroup and sums it over the variables that the analysis does not use.</summary>
internal static class StratumPlan
{
    private const int MaxVariables = 6;

    public static Outcome<StratifiedTable> Apply(CaptureTable table, IReadOnlyList<string> strata, IReadOnlyList<Restriction> subgroup)
    {
        var needed = Find([.. strata, .. subgroup.Select(restriction => restriction.Variable)], table.Variables);
        if (needed.IsRefused)
        {
            return needed.Refusal;
        }

        var shared = UnknownLevels.ShareOut(table.By(needed.Value));
        if (shared.IsRefused)
        {
            return shared.Refusal;
        }

        var known = shared.Value.Table;
        if (subgroup.Select(restriction => Problem(restriction, known)).FirstOrDefault(problem => problem is not null) is { } refusal)
        {
            return refusal;
        }

        bool IsWanted(Stratum stratum) =>
            subgroup.All(restriction => restriction.Admits(stratum.Levels[known.Variables.Find(restriction.Variable)!.Value]));
        var restricted = new CaptureTable(known.Lists, known.Variables, [.. known.Strata.Where(IsWanted)]);
        var result = restricted.By(Find(strata, known.Variables).Value);
        return result.Strata.Count > CaptureTable.MaxStrata || result.Variables.Count > MaxVariables
            ? TooMany(result.Variables)
            : shared.Value with { Table = result };
    }

    /// <returns>The distinct indexes of the names.</returns>
    public static Outcome<List<int>> Find(IReadOnlyList<string> names, IReadOnlyList<string> variables)
    {
        if (names.FirstOrDefault(name => variables.Find(name) is null) is not { } unknown)
        {
            return names.Select(name => variables.Find(name)!.Value).Distinct().ToList();
        }

        var choices = variables.Count == 0 ? "These data have none." : $"Choose from {string.Join(", ", variables)}.";
        return new Refusal($"There is no stratum variable named {unknown}. {choices}");
    }

    public static Refusal TooMany(IReadOnlyList<string> variables) => new(
        $"Dividing by {OldFormat.List(variables)} is too fine: an analysis can have at most {CaptureTable.MaxStrata} strata from "
        + $"{MaxVariables} variables. Use fewer variables or wider groups.");

    private static Refusal? Problem(Restriction restriction, CaptureTable table)
    {
        var levels = table.LevelsOf(table.Variables.Find(restriction.Variable)!.Value);
        var missing = restriction.Levels.FirstOrDefault(wanted => !levels.Any(level => Level.Covers(restriction.Variable, wanted, level)));
        var cause = levels.FirstOrDefault(restriction.Cuts) is { } cut ? $"The subgroup {restriction} takes only part of the group {cut}."
            : missing is not null ? $"Nobody has {restriction.Variable} {missing}."
            : null;
        return cause is null ? null : new($"{cause} Choose from {string.Join(", ", levels.Take(CaptureTable.MaxStrata))}.");
    }
}
