namespace Crc.Analysis.Tables;

/// <summary>The people of one stratum, counted by the lists that they are on.</summary>
/// <param name="Levels">One for each of the table's stratum variables.</param>
/// <param name="Counts">Indexed by capture pattern, in which bit i stands for list i. Pattern 0, the unseen cell, holds 0.</param>
internal sealed record Stratum(IReadOnlyList<string> Levels, IReadOnlyList<long> Counts);

/// <summary>How many people are on each combination of lists, in each stratum. A table without stratum variables has one stratum.</summary>
internal sealed class CaptureTable
{
    public const int MaxLists = 12;
    public const int MaxStrata = 200;

    /// <summary>The level of a stratum variable for people whose value is not known.</summary>
    public const string Unknown = "unknown";

    public CaptureTable(IReadOnlyList<string> lists, IReadOnlyList<string> variables, IReadOnlyList<Stratum> strata)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(lists.Count, MaxLists);
        if (strata.Any(stratum => stratum.Levels.Count != variables.Count || stratum.Counts.Count != 1 << lists.Count))
        {
            throw new ArgumentException("Each stratum needs a level for each variable and a count for each pattern.", nameof(strata));
        }

        (Lists, Variables, Strata) = (lists, variables, strata);
    }

    public IReadOnlyList<string> Lists { get; }

    /// <summary>The names of the stratum variables, such as sex and age.</summary>
    public IReadOnlyList<string> Variables { get; }

    public IReadOnlyList<Stratum> Strata { get; }

    public long Observed => Strata.Sum(stratum => stratum.Counts.Sum());

    public static CaptureTable Unstratified(IReadOnlyList<string> lists, IReadOnlyList<long> counts) => new(lists, [], [new([], counts)]);

    /// <summary>The people with exactly this capture pattern, in all strata together.</summary>
    public long Count(int pattern) => Strata.Sum(stratum => stratum.Counts[pattern]);

    /// <summary>The people on every list of the pattern, whatever other lists they are on.</summary>
    public long OnAllOf(int pattern) => Enumerable.Range(0, 1 << Lists.Count).Where(cell => (cell & pattern) == pattern).Sum(Count);

    /// <summary>The people who are on exactly this many lists.</summary>
    public long OnExactly(int lists) => Enumerable.Range(0, 1 << Lists.Count).Where(cell => Bits.Count(cell) == lists).Sum(Count);

    /// <summary>The people who are on more than one list.</summary>
    public long Overlapping() => Observed - OnExactly(1);

    public IReadOnlyList<string> ListsIn(int pattern) => [.. Bits.Of(pattern).Select(list => Lists[list])];

    public IReadOnlyList<string> LevelsOf(int variable) => [.. Strata.Select(stratum => stratum.Levels[variable]).Distinct()];

    /// <summary>The indexes of the strata, in groups that agree on these variables.</summary>
    public List<int[]> GroupStrata(IReadOnlyList<int> variables) =>
    [
        .. Enumerable.Range(0, Strata.Count)
            .GroupBy(stratum => string.Join('\0', variables.Select(variable => Strata[stratum].Levels[variable])))
            .Select(group => group.ToArray()),
    ];

    /// <summary>The table with only these stratum variables, summed over the rest.</summary>
    public CaptureTable By(IReadOnlyList<int> variables)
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

    public CaptureTable Pooled() => Variables.Count == 0 ? this : By([]);
}
