using Crc.Analysis.Identifiers;

namespace Crc.Data.Import.Values;

/// <summary>How the names of one column are written, where a name does not show it.</summary>
/// <param name="Surnames">How many surnames people have: two in Spanish.</param>
/// <param name="IsVietnamese">Le and Do are then surnames, and not the start of one.</param>
internal readonly record struct NameCustom(bool IsSurnameFirst, int Surnames, bool IsVietnamese, bool IsJapanese);

/// <summary>A name that was written in one cell.</summary>
internal readonly record struct FullName(string? Forename, string? Surname)
{
    private const int MaxUnspacedLength = 6;

    private static readonly HashSet<string> Particles = new(
        ["van", "von", "der", "den", "de", "del", "della", "dal", "dalla", "degli", "di", "da", "das", "do", "dos", "du", "la", "le", "lo",
            "los", "ten", "ter", "te", "'t", "el", "al", "zu", "st", "st.", "mac", "mc", "bin", "binti", "bint", "ibn", "abu", "abd",
            "بن", "بنت", "عبد", "أبو", "ابو", "آل"],
        StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether the cell itself shows which part is the surname: "Rossi, Mario" or "ROSSI Mario".</summary>
    public static bool ShowsItsOrder(string cell) => Parts(cell) is not [var words]
        || words.Length < 2
        || SurnameInCapitals(words) is not null
        || FamilyNames.IsFirstIn(words) is not null;

    public static FullName Split(string cell, NameCustom custom)
    {
        var parts = Parts(cell);
        if (parts is not [var words])
        {
            return new FullName(Join(parts.Skip(1).SelectMany(part => part)), Join(parts.FirstOrDefault([])));
        }

        if (words is [{ Length: >= 2 and <= MaxUnspacedLength } whole] && FamilyNames.IsEastAsian(whole))
        {
            var length = FamilyNames.LengthIn(whole, custom.IsJapanese);
            return new FullName(whole[length..], whole[..length]);
        }

        if (words.Length < 2)
        {
            return new FullName(null, Join(words));
        }

        return SurnameInCapitals(words) ?? (FamilyNames.IsFirstIn(words) ?? custom.IsSurnameFirst
            ? SurnameFirst(words, custom)
            : SurnameLast(words, custom.Surnames));
    }

    /// <summary>Splits "MR" or "M.R.". The letters between the first and the last are middle names.</summary>
    public static FullName SplitInitials(string cell, bool surnameFirst) => cell.Where(char.IsLetter).ToList() switch
    {
        [var first, .., var last] => surnameFirst ? new($"{last}", $"{first}") : new($"{first}", $"{last}"),
        _ => default,
    };

    /// <summary>The words between the commas, without titles, suffixes or a closing remark in brackets.</summary>
    private static List<string[]> Parts(string cell)
    {
        var name = cell is [.., ')'] && cell.LastIndexOf('(') is > 0 and var bracket ? cell[..bracket] : cell;

        // In South Asia a name goes on with "son of", "daughter of" or "wife of" and the name of somebody else.
        if (name.IndexOf("/o ", StringComparison.OrdinalIgnoreCase) is > 2 and var slash && name[slash - 2] == ' ')
        {
            name = name[..(slash - 2)];
        }

        var parts = name.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

        // In "Silva, Junior" the second word is all the forename that there is.
        var hasSpareWords = parts.Length > 2 || (parts.Length == 2 && parts[0].Contains(' '));
        var named = parts.Where((part, index) => index == 0 || !hasSpareWords || !IsAffix(part));
        return [.. named.Select(Words).Where(words => words is not [])];
    }

    private static bool IsAffix(string part) => NameAffixes.Remove($"X {part}") == "X";

    private static string[] Words(string text)
    {
        var words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var bare = NameAffixes.Remove(text).Split(' ', StringSplitOptions.RemoveEmptyEntries);

        // Neto and Senior are surnames when there is no other.
        return words is [var first, { Length: > 3 }] && bare is [var only] && only == first ? words : bare;
    }

    private static string? Join(IEnumerable<string> words) => string.Join(' ', words) is { Length: > 0 } text ? text : null;

    private static FullName? SurnameInCapitals(string[] words)
    {
        var inCapitals = words.ToLookup(word => word.Count(char.IsUpper) > 2 && !word.Any(char.IsLower));
        var isSurname = words.ToLookup(word => inCapitals[true].Contains(word) || Particles.Contains(word));
        return inCapitals[true].Any() && isSurname[false].Any(word => word.Any(char.IsLower))
            ? new FullName(Join(isSurname[false]), Join(isSurname[true]))
            : null;
    }

    private static FullName SurnameFirst(string[] words, NameCustom custom)
    {
        var hasParticles = !custom.IsVietnamese && FamilyNames.IsFirstIn(words) is null;
        var end = 0;
        for (var found = 0; found < custom.Surnames && end < words.Length - 1; end++)
        {
            found += hasParticles && Particles.Contains(words[end]) ? 0 : 1;
        }

        return new FullName(Join(words[end..]), Join(words[..end]));
    }

    private static FullName SurnameLast(string[] words, int surnames)
    {
        var start = words.Length;
        for (var found = 0; start > 1 && (found < surnames || Particles.Contains(words[start - 1])); start--)
        {
            // The last word is a name whatever it looks like, as in Anh Le.
            found += start < words.Length && Particles.Contains(words[start - 1]) ? 0 : 1;
        }

        return new FullName(Join(words[..start]), Join(words[start..]));
    }
}
