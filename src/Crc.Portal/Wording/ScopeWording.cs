using Crc.Data.Analyses;

namespace Crc.Portal.Wording;

/// <summary>Says what an estimate is of, when that is not the whole study.</summary>
internal static class ScopeWording
{
    /// <summary>"sex: female; age: 15–44". Null if no subgroup was counted.</summary>
    public static string? NameSubgroup(this ResultScope scope)
    {
        var restrictions = scope.Subgroup.Select(
            restriction => T($"{NameVariable(restriction.Variable)}: {ListLevels(restriction.Levels)}"));
        return Join("; ", [.. restrictions, scope.Group]);
    }

    /// <param name="study">The study's own area and period, if there is a study.</param>
    public static string? NamePlace(this ResultScope scope, string? study) => (scope.Areas, study) switch
    {
        ([], _) => study,
        (_, null) => Format.List(scope.Areas),
        _ => T($"{Format.List(scope.Areas)}, a part of {study}"),
    };

    /// <summary>A sentence on the lists that were left out; null if none was.</summary>
    public static string? StateLeftOut(this ResultScope scope) => scope.LeftOut is [] ? null : Plural(
        scope.LeftOut.Count,
        $"The list {Format.List(scope.LeftOut)} was left out.",
        $"The lists {Format.List(scope.LeftOut)} were left out.");

    /// <summary>A few words to set beside a bare number. Null for the whole study with all its lists.</summary>
    public static string? Label(this ResultScope scope) => Join(
        " · ",
        [
            scope.Areas is [] ? null : T($"Only in {Format.List(scope.Areas)}"),
            scope.NameSubgroup() is { } subgroup ? T($"Only the subgroup “{subgroup}”") : null,
            scope.LeftOut is [] ? null : T($"Without {Format.List(scope.LeftOut)}"),
        ]);

    /// <summary>The people who are covered, as a choice in a list: "The whole study", "Hill", "Hill · sex: F".</summary>
    public static string Name(this ResultScope scope) =>
        Join(" · ", [scope.NamePlace(study: null), scope.NameSubgroup()]) ?? T("The whole study");

    private static string? Join(string separator, string?[] parts) =>
        parts.OfType<string>().ToList() is [_, ..] present ? string.Join(separator, present) : null;
}
