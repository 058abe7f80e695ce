namespace Crc.Analysis.Tables;

/// <summary>Keeps the people who have one of these levels. A level of age may be any range, such as 15-44.</summary>
internal sealed record Restriction(string Variable, IReadOnlyList<string> Levels)
{
    public bool Admits(string level) => Levels.Any(wanted => Level.Covers(Variable, wanted, level));

    /// <summary>Whether the level is an age band of which only a part is wanted.</summary>
    public bool Cuts(string level) => !Admits(level) && Levels.Any(wanted => Level.Overlaps(Variable, wanted, level));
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
        if (subgroup.Select(restriction => FindProblem(restriction, known)).OfType<Refusal>().FirstOrDefault() is { } refusal)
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

        return new TabulationRefusal.UnknownVariable(unknown, variables);
    }

    public static Refusal TooMany(IReadOnlyList<string> variables) =>
        new TabulationRefusal.TooManyStrata(variables, CaptureTable.MaxStrata, MaxVariables);

    private static Refusal? FindProblem(Restriction restriction, CaptureTable table)
    {
        var levels = table.LevelsOf(table.Variables.Find(restriction.Variable)!.Value);
        string[] offered = [.. levels.Take(CaptureTable.MaxStrata)];
        if (levels.FirstOrDefault(restriction.Cuts) is { } cut)
        {
            return new TabulationRefusal.SubgroupCutsLevel(restriction, cut, offered);
        }

        var missing = restriction.Levels.FirstOrDefault(wanted => !levels.Any(level => Level.Covers(restriction.Variable, wanted, level)));
        return missing is null ? null : new TabulationRefusal.SubgroupIsEmpty(restriction.Variable, missing, offered);
    }
}
