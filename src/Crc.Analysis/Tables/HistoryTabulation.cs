using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Tables;

/// <summary>Counts linked people into a capture table.</summary>
internal static class HistoryTabulation
{
    /// <summary>A subgroup may cut these down to the <see cref="CaptureTable.MaxStrata"/> that an analysis can have.</summary>
    private const int MaxStrataCounted = 10 * CaptureTable.MaxStrata;

    private const string SexVariable = "sex";

    private static readonly string[] StandardVariables = [SexVariable, AgeBand.Variable, Level.AreaVariable];

    public static bool IsStandardVariable(string name) => StandardVariables.Contains(name, Spelling.Comparer);

    /// <summary>The variables that are known for at least one person.</summary>
    public static IReadOnlyList<string> Variables(this CaptureHistories histories) =>
    [
        .. StandardVariables
            .Concat(histories.People.SelectMany(person => person.Categories.Keys).Distinct().Order(StringComparer.Ordinal))
            .Distinct()
            .Where(variable => histories.People.Any(person => LevelOf(person, variable, []) != CaptureTable.Unknown)),
    ];

    public static IReadOnlyList<string> LevelsOf(this CaptureHistories histories, string variable) =>
        [.. Spellings(histories, variable, []).Values.Except([CaptureTable.Unknown]).Order(StringComparer.Ordinal)];

    /// <param name="variables">From <see cref="Variables"/>.</param>
    /// <param name="ageBreaks">The ages at which a new band starts.</param>
    public static Outcome<CaptureTable> Tabulate(
        this CaptureHistories histories,
        ContactLists lists,
        IReadOnlyList<string> variables,
        IReadOnlyList<int> ageBreaks)
    {
        var spellings = variables.Select(variable => Spellings(histories, variable, ageBreaks)).ToList();
        var strata = new Dictionary<string, (string[] Levels, long[] Counts)>();
        foreach (var person in histories.People)
        {
            if (lists.PatternOf(person) is not (> 0 and var pattern))
            {
                continue;
            }

            string[] levels = [.. variables.Select((variable, index) => spellings[index][LevelOf(person, variable, ageBreaks)])];
            var key = string.Join('\0', levels.Select(SortKey));
            if (!strata.TryGetValue(key, out var stratum))
            {
                strata[key] = stratum = (levels, new long[1 << lists.Names.Count]);
            }

            stratum.Counts[pattern]++;
            if (strata.Count > MaxStrataCounted)
            {
                return StratumPlan.TooMany(variables);
            }
        }

        var ordered = strata.OrderBy(entry => entry.Key, StringComparer.Ordinal)
            .Select(entry => new Stratum(entry.Value.Levels, entry.Value.Counts));
        return new CaptureTable(lists.Names, variables, [.. ordered]);
    }

    /// <summary>A stored linkage may hold one area in several spellings.</summary>
    private static Dictionary<string, string> Spellings(CaptureHistories histories, string variable, IReadOnlyList<int> ageBreaks) =>
        Spelling.Unify(histories.People.Select(person => LevelOf(person, variable, ageBreaks)));

    /// <summary>Pads a leading number to three digits, so that 5–9 comes before 10–14.</summary>
    private static string SortKey(string level) => new string(' ', 3 - level.Take(3).TakeWhile(char.IsAsciiDigit).Count()) + level;

    private static string LevelOf(CaptureHistory person, string variable, IReadOnlyList<int> ageBreaks) => variable switch
    {
        SexVariable => person.Sex switch { Sex.Male => "male", Sex.Female => "female", _ => null },
        AgeBand.Variable => person.Age is { } age and >= 0 ? AgeBand.Containing(age, ageBreaks).ToString() : null,
        Level.AreaVariable => person.Area,
        _ => person.Categories.GetValueOrDefault(variable),
    } ?? CaptureTable.Unknown;
}
