namespace Crc.Analysis.Tables;

/// <summary>A value of an area or category, in any spelling, that is to be read as another.</summary>
internal sealed record Renaming(string Variable, string From, string To);

/// <summary>Gives values their new names. Values that get the same name are merged.</summary>
/// <remarks>Each renaming leads from a value as it was given to its final name, so they are applied once and never in a chain.</remarks>
internal sealed class Renamings(IReadOnlyList<Renaming> all)
{
    private readonly Dictionary<string, Dictionary<string, string>> byVariable = all
        .GroupBy(renaming => renaming.Variable)
        .ToDictionary(same => same.Key, same => same.ToDictionary(renaming => renaming.From, renaming => renaming.To, Spelling.Comparer));

    private readonly Dictionary<(string Variable, string Value), string> known = [];

    public bool IsEmpty => all.Count == 0;

    public string Apply(string variable, string value)
    {
        if (!byVariable.TryGetValue(variable, out var names))
        {
            return value;
        }

        return known.TryGetValue((variable, value), out var name) ? name : known[(variable, value)] = names.GetValueOrDefault(value, value);
    }

    public CaptureTable Apply(CaptureTable table)
    {
        var renamed = table.Strata
            .Select(stratum => stratum.Levels.Zip(table.Variables, (level, name) => Apply(name, level)).ToList())
            .ToList();
        var spellings = table.Variables.Select((_, variable) => Spelling.Unify(renamed.Select(levels => levels[variable]))).ToList();
        var strata = table.Strata.Zip(renamed, (stratum, levels) =>
            new Stratum([.. levels.Select((level, variable) => spellings[variable][level])], stratum.Counts));
        return new CaptureTable(table.Lists, table.Variables, [.. strata]).By([.. Enumerable.Range(0, table.Variables.Count)]);
    }

    /// <summary>The renamings after a further one.</summary>
    /// <param name="given">The values as they were given, before any renaming.</param>
    /// <param name="chosen">The present names of those that are to be renamed.</param>
    public List<Renaming> With(string variable, IEnumerable<string> given, IEnumerable<string> chosen, string name)
    {
        // Whatever has the name already is included, so that it takes the spelling that was typed.
        var merged = chosen.Append(name).ToHashSet(Spelling.Comparer);
        var affected = given.Concat(all.Where(renaming => renaming.Variable == variable).Select(renaming => renaming.From))
            .Append(name)
            .Where(value => merged.Contains(Apply(variable, value)))
            .ToHashSet(Spelling.Comparer);
        return
        [
            .. all.Where(renaming => renaming.Variable != variable || !affected.Contains(renaming.From)),
            .. affected.Select(value => new Renaming(variable, value, name)),
        ];
    }
}
