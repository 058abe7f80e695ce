using System.Text.RegularExpressions;

namespace Crc.Data.Studies;

/// <summary>What an agency's list is called in tables, charts and formulas.</summary>
internal static partial class ShortNames
{
    /// <summary>A letter, then letters and digits. Words that have a meaning in a formula are not allowed.</summary>
    public const string Pattern = @"(?!(?i:same|sex|age|area|count)$)\p{L}[\p{L}0-9]{0,15}";

    /// <summary>The name's words run together, or their initials if that is too long, with a number if it is taken.</summary>
    public static string Create(string name, IEnumerable<string> taken)
    {
        var words = Word().Matches(name).Select(word => char.ToUpperInvariant(word.Value[0]) + word.Value[1..]).ToList();
        string[] stems = [string.Concat(words), words.Count > 1 ? string.Concat(words.Select(word => word[0])) : "", "List"];
        var used = taken.ToHashSet(StringComparer.OrdinalIgnoreCase);
        return stems.Where(stem => ValidName().IsMatch(stem))
            .SelectMany(stem => Enumerable.Range(1, used.Count + 1).Select(number => number == 1 ? stem : $"{stem}{number}"))
            .First(candidate => ValidName().IsMatch(candidate) && !used.Contains(candidate));
    }

    [GeneratedRegex(@"[\p{L}0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex($"^{Pattern}$")]
    private static partial Regex ValidName();
}
