namespace Crc.Analysis.Tables;

/// <summary>How many people are on each combination of lists, in each stratum. A table without stratum variables has one stratum.</summary>
/// <remarks>It copies what it is given, so it never changes. A builder is the easier way to make one.</remarks>
public sealed class CaptureTable
{
    internal const int MaxLists = 12;
    internal const int MaxStrata = 1000;

    /// <summary>The level of a stratum variable for people whose value is not known.</summary>
    internal const string Unknown = "unknown";

    /// <summary>Creates a table from strata that have been counted already.</summary>
    /// <param name="lists">The names of the lists, of which there can be twelve.</param>
    /// <param name="variables">The names of the stratum variables.</param>
    /// <param name="strata">Each has a level for each variable, and a count for each combination of lists.</param>
    /// <exception cref="ArgumentException">There are too many lists, or a stratum does not match the lists and variables.</exception>
    public CaptureTable(IReadOnlyList<string> lists, IReadOnlyList<string> variables, IReadOnlyList<Stratum> strata)
    {
        ArgumentNullException.ThrowIfNull(lists);
        ArgumentNullException.ThrowIfNull(variables);
        ArgumentNullException.ThrowIfNull(strata);
        Lists = [.. lists];
        Variables = [.. variables];
        Strata = [.. strata];
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Lists.Count, MaxLists, nameof(lists));
        if (Strata.Any(stratum => stratum.Levels.Count != Variables.Count || stratum.Counts.Count != 1 << Lists.Count))
        {
            throw new ArgumentException("Each stratum needs a level for each variable and a count for each pattern.", nameof(strata));
        }

        Observed = Strata.Sum(stratum => stratum.Counts.Sum());
    }

    /// <summary>The names of the lists.</summary>
    public IReadOnlyList<string> Lists { get; }

    /// <summary>The names of the stratum variables, such as sex and age.</summary>
    public IReadOnlyList<string> Variables { get; }

    /// <summary>The counts, with one stratum for each combination of levels.</summary>
    public IReadOnlyList<Stratum> Strata { get; }

    /// <summary>The people who are on at least one list.</summary>
    public long Observed { get; }

    internal static CaptureTable Unstratified(IReadOnlyList<string> lists, IReadOnlyList<long> counts) => new(lists, [], [new([], counts)]);

    /// <summary>The people with exactly this capture pattern, in all strata together.</summary>
    internal long Count(CapturePattern pattern) => Strata.Sum(stratum => stratum.Count(pattern));

    /// <summary>The people on every list of the pattern, whatever other lists they are on.</summary>
    internal long OnAllOf(CapturePattern pattern) => CountWhere(cell => cell.Contains(pattern));

    /// <summary>The people on one list, whatever other lists they are on.</summary>
    internal long SizeOf(int list) => OnAllOf(CapturePattern.Only(list));

    /// <summary>The people who are on exactly this many lists.</summary>
    internal long OnExactly(int lists) => CountWhere(cell => cell.ListCount == lists);

    /// <summary>The people who are on more than one list.</summary>
    internal long Overlapping() => Observed - OnExactly(1);

    /// <summary>The first list that holds everyone who was seen; null if none does.</summary>
    internal string? FindCompleteList()
    {
        var pooled = Pooled();
        return Lists.Where((_, list) => pooled.SizeOf(list) == Observed).FirstOrDefault();
    }

    internal IReadOnlyList<string> ListsIn(CapturePattern pattern) => [.. pattern.Lists.Select(list => Lists[list])];

    internal IReadOnlyList<string> LevelsOf(int variable) => [.. Strata.Select(stratum => stratum.Levels[variable]).Distinct()];

    /// <summary>The indexes of the strata, in groups that agree on these variables.</summary>
    internal List<int[]> GroupStrata(IReadOnlyList<int> variables) =>
    [
        .. Enumerable.Range(0, Strata.Count)
            .GroupBy(stratum => string.Join('\0', variables.Select(variable => Strata[stratum].Levels[variable])))
            .Select(group => group.ToArray()),
    ];

    /// <summary>The table with only these stratum variables, summed over the rest.</summary>
    internal CaptureTable By(IReadOnlyList<int> variables)
    {
        Stratum Pool(int[] strata)
        {
            var counts = new long[1 << Lists.Count];
            foreach (var stratum in strata)
            {
                for (var pattern = 0; pattern < counts.Length; pattern++)
                {
                    counts[pattern] += Strata[stratum].Counts[pattern];
                }
            }

            return new([.. variables.Select(variable => Strata[strata[0]].Levels[variable])], counts);
        }

        return new(Lists, [.. variables.Select(variable => Variables[variable])], GroupStrata(variables).ConvertAll(Pool));
    }

    /// <summary>A table of the same lists and strata, with other counts.</summary>
    /// <param name="cells">Stratum by stratum, each indexed by capture pattern.</param>
    internal CaptureTable WithCells(long[] cells) =>
        new(Lists, Variables, [.. Strata.Zip(cells.Chunk(1 << Lists.Count), (stratum, counts) => stratum.WithCounts(counts))]);

    /// <summary>The same table, with its lists in this order.</summary>
    internal CaptureTable InOrderOf(IReadOnlyList<string> lists)
    {
        if (lists.SequenceEqual(Lists))
        {
            return this;
        }

        int[] places = [.. lists.Select(name => Lists.Find(name)!.Value)];
        int[] sources = [.. Enumerable.Range(0, 1 << Lists.Count).Select(mask => Bits.Members(mask).Sum(list => 1 << places[list]))];
        return new(lists, Variables, [.. Strata.Select(stratum => stratum.WithCounts([.. sources.Select(mask => stratum.Counts[mask])]))]);
    }

    /// <summary>The indexes of the variables that are areas, from the one with the fewest levels to the one with the most.</summary>
    internal int[] FindAreaVariables() =>
        [.. Enumerable.Range(0, Variables.Count).Where(index => Level.IsArea(Variables[index])).OrderBy(index => LevelsOf(index).Count)];

    /// <summary>A variable, and those that it takes to tell its levels apart: two regions may each have a district named Central.</summary>
    internal int[] Qualify(int variable)
    {
        var wider = Level.IsArea(Variables[variable]) ? FindAreaVariables().TakeWhile(area => area != variable) : [];
        int[] qualified = [variable, .. wider];
        return GroupStrata(qualified).Count > LevelsOf(variable).Count ? qualified : [variable];
    }

    internal CaptureTable Pooled() => Variables.Count == 0 ? this : By([]);

    private long CountWhere(Func<CapturePattern, bool> condition) =>
        Enumerable.Range(0, 1 << Lists.Count).Select(mask => new CapturePattern(mask)).Where(condition).Sum(Count);
}
