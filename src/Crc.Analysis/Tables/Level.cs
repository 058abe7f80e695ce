namespace Crc.Analysis.Tables;

/// <summary>Compares levels from different files, where M is male and 20-24 lies within 15-44.</summary>
internal static class Level
{
    private static readonly string[][] Synonyms =
    [
        ["sex", "gender"],
        ["m", "male", "males", "man", "men"],
        ["f", "female", "females", "woman", "women"],
    ];

    public static bool Covers(string variable, string outer, string inner) =>
        Ages(variable, outer, inner) is var (wide, narrow) ? wide.Contains(narrow) : AreSame(outer, inner);

    public static bool Overlaps(string variable, string first, string second) =>
        Ages(variable, first, second) is var (one, other) ? one.YearsShared(other) > 0 : AreSame(first, second);

    public static bool AreSameVariable(string first, string second) =>
        AreSame(first, second) || (AgeBand.IsVariable(first) && AgeBand.IsVariable(second));

    private static bool AreSame(string first, string second) => first.Trim().Equals(second.Trim(), StringComparison.OrdinalIgnoreCase)
        || Array.Exists(
            Synonyms,
            words => words.Contains(first, StringComparer.OrdinalIgnoreCase) && words.Contains(second, StringComparer.OrdinalIgnoreCase));

    private static (AgeBand, AgeBand)? Ages(string variable, string first, string second) =>
        AgeBand.IsVariable(variable) && AgeBand.Parse(first) is { } one && AgeBand.Parse(second) is { } other ? (one, other) : null;
}
