using Crc.Analysis.Tables;

namespace Crc.Analysis;

/// <summary>Makes a <see cref="CaptureTable"/> one count at a time. A combination of lists that is never added holds nobody.</summary>
public sealed class CaptureTableBuilder
{
    private readonly string[] names;
    private readonly string[] variables;
    private readonly OrderedDictionary<string, (string[] Levels, long[] Counts)> strata = [];

    /// <summary>Starts an empty table.</summary>
    /// <param name="lists">The names of 2 to 12 lists.</param>
    /// <param name="variables">The names of any stratum variables, such as sex and district.</param>
    /// <exception cref="ArgumentException">There are too few or too many lists, or a name is blank or repeated.</exception>
    public CaptureTableBuilder(IEnumerable<string> lists, IEnumerable<string>? variables = null)
    {
        ArgumentNullException.ThrowIfNull(lists);
        names = [.. lists];
        this.variables = [.. variables ?? []];
        if (names.Length is < 2 or > CaptureTable.MaxLists)
        {
            throw new ArgumentException($"A table needs from 2 to {CaptureTable.MaxLists} lists, and not {names.Length}.", nameof(lists));
        }

        Arguments.ThrowIfNotDistinctNames(names, nameof(lists));
        Arguments.ThrowIfNotDistinctNames([.. names, .. this.variables], nameof(variables));
    }

    /// <summary>Adds people who are on exactly these lists, and on no other. Counts for the same cell add up.</summary>
    /// <param name="lists">The names of one or more of the table's lists.</param>
    /// <param name="count">How many such people there are.</param>
    /// <param name="levels">
    /// Their level of each stratum variable. People whose level is null are shared out among the known levels when the table is analysed.
    /// </param>
    /// <returns>This builder.</returns>
    /// <exception cref="ArgumentException">A list is unknown, the count is negative, or the levels do not match the variables.</exception>
    public CaptureTableBuilder Add(IEnumerable<string> lists, long count, params IEnumerable<string?> levels)
    {
        ArgumentNullException.ThrowIfNull(lists);
        ArgumentNullException.ThrowIfNull(levels);
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        var pattern = FindPattern(lists);
        string[] known = [.. levels.Select(level => Arguments.Tidy(level) ?? CaptureTable.Unknown)];
        if (known.Length != variables.Length)
        {
            throw new ArgumentException($"Give one level for each stratum variable. The table has {variables.Length}.", nameof(levels));
        }

        var key = string.Join('\0', known.Select(Spelling.Key));
        if (!strata.TryGetValue(key, out var stratum))
        {
            strata[key] = stratum = (known, new long[1 << names.Length]);
        }

        stratum.Counts[pattern] = checked(stratum.Counts[pattern] + count);
        return this;
    }

    /// <summary>Gives the table as it stands. Levels that differ only in case, accents or spaces are one level.</summary>
    public CaptureTable Build()
    {
        var spellings = variables.Select((_, index) => Spelling.Unify(strata.Values.Select(stratum => stratum.Levels[index]))).ToList();
        string[] Unify(string[] levels) => [.. levels.Select((level, variable) => spellings[variable][level])];
        return new(names, variables, [.. strata.Values.Select(stratum => new Stratum(Unify(stratum.Levels), stratum.Counts))]);
    }

    private int FindPattern(IEnumerable<string> lists)
    {
        var pattern = 0;
        foreach (var list in lists)
        {
            pattern |= 1 << names.Find(list ?? "")
                ?? throw new ArgumentException($"There is no list named '{list}'. The lists are {Arguments.Join(names)}.", nameof(lists));
        }

        return pattern > 0 ? pattern : throw new ArgumentException("Name a list: the people on none are to be estimated.", nameof(lists));
    }
}
