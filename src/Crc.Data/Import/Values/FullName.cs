namespace Crc.Data.Import.Values;

/// <summary>A name that was written in one cell.</summary>
internal readonly record struct FullName(string? Forename, string? Surname)
{
    private static readonly HashSet<string> Titles = new(
        ["mr", "mrs", "ms", "miss", "dr", "sig", "sig.ra", "mme", "mlle", "sra", "herr", "frau", "dhr", "mevr"],
        StringComparer.OrdinalIgnoreCase);

    private static readonly HashSet<string> Particles = new(
        ["van", "von", "der", "den", "de", "del", "della", "dal", "dalla", "degli", "di", "da", "das", "do", "dos", "du", "la", "le", "lo",
            "los", "ten", "ter", "te", "'t", "el", "al", "zu", "st", "st.", "mac", "mc"],
        StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether the cell itself shows which part is the surname: "Rossi, Mario" or "ROSSI Mario".</summary>
    public static bool ShowsItsOrder(string cell) =>
        cell.Contains(',') || !cell.Contains(' ') || SurnameInCapitals(Words(cell)) is not null;

    /// <param name="surnames">How many surnames people have by custom: two in Spanish.</param>
    public static FullName Split(string cell, bool surnameFirst, int surnames)
    {
        if (cell.Split(',', 2) is [var before, var after])
        {
            return new FullName(Join(Words(after)), Join(Words(before)));
        }

        var words = Words(cell);
        if (words.Length < 2)
        {
            return new FullName(null, Join(words));
        }

        return SurnameInCapitals(words) ?? (surnameFirst ? SurnameFirst(words, surnames) : SurnameLast(words, surnames));
    }

    /// <summary>Splits "MR" or "M.R.". The letters between the first and the last are middle names.</summary>
    public static FullName SplitInitials(string cell, bool surnameFirst) => cell.Where(char.IsLetter).ToList() switch
    {
        [var first, .., var last] => surnameFirst ? new($"{last}", $"{first}") : new($"{first}", $"{last}"),
        _ => default,
    };

    private static string[] Words(string text)
    {
        var words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words.Length > 1 && Titles.Contains(words[0].TrimEnd('.')) ? words[1..] : words;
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

    private static FullName SurnameFirst(string[] words, int surnames)
    {
        var end = 0;
        for (var found = 0; found < surnames && end < words.Length - 1; end++)
        {
            found += Particles.Contains(words[end]) ? 0 : 1;
        }

        return new FullName(Join(words[end..]), Join(words[..end]));
    }

    private static FullName SurnameLast(string[] words, int surnames)
    {
        var start = words.Length;
        for (var found = 0; start > 1 && (found < surnames || Particles.Contains(words[start - 1])); start--)
        {
            found += Particles.Contains(words[start - 1]) ? 0 : 1;
        }

        return new FullName(Join(words[..start]), Join(words[start..]));
    }
}
