using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Comparing;

/// <summary>Writes each shared number one way: without leading zeros, a country code, or a prefix that only some clerks write.</summary>
internal static class SharedNumbers
{
    private const int MinNationalDigits = 7;
    private const int MaxCodeDigits = 3;

    // Country calling codes are prefix-free (ITU-T E.164): 1 and 7 have one digit, these have two, and all others have three.
    private static readonly HashSet<string> TwoDigitCodes =
    [
        .. "20 27 30 31 32 33 34 36 39 40 41 43 44 45 46 47 48 49 51 52 53 54 55 56 57 58".Split(' '),
        .. "60 61 62 63 64 65 66 81 82 84 86 90 91 92 93 94 95 98".Split(' '),
    ];

    /// <returns>The text to compare for each spelling.</returns>
    public static Dictionary<string, string> Standardise(IEnumerable<string> spellings)
    {
        var texts = spellings.Distinct().ToDictionary(spelling => spelling, Standardise);
        var prefixes = FindOptionalPrefixes([.. texts.Values]);
        return prefixes.Count == 0 ? texts : texts.ToDictionary(entry => entry.Key, entry => WithoutPrefix(entry.Value, prefixes));
    }

    private static string Standardise(string spelling)
    {
        var text = MatchText.Normalise(spelling);
        var letters = text.AsSpan().IndexOfAnyInRange('0', '9');
        if (letters < 0 || !IsDigits(text.AsSpan(letters)))
        {
            return text;
        }

        if (letters == 0 && text.Length > MinNationalDigits + 1 && spelling.AsSpan().TrimStart("(' ") is ['+', ..])
        {
            text = text[(text[0] is '1' or '7' ? 1 : TwoDigitCodes.Contains(text[..2]) ? 2 : MaxCodeDigits)..];
        }

        return text[letters] == '0' ? string.Concat(text.AsSpan(0, letters), text.AsSpan(letters).TrimStart('0')) : text;
    }

    /// <summary>
    /// A prefix is optional if the numbers that have it turn up without it far more often than chance allows. This finds a country code
    /// that has lost its plus sign, and letters such as NHS.
    /// </summary>
    private static HashSet<Prefix> FindOptionalPrefixes(HashSet<string> texts)
    {
        var ranges = texts.Where(text => text.Length > 0 && IsDigits(text))
            .GroupBy(text => text.Length)
            .ToDictionary(sameLength => sameLength.Key, sameLength => NumberRange.FromNumbers([.. sameLength]));
        var evidence = new Dictionary<Prefix, (int Found, double Expected, int Numbers)>();
        foreach (var text in texts)
        {
            foreach (var prefix in PrefixesOf(text))
            {
                var rest = text[prefix.Text.Length..].TrimStart('0');
                var (found, expected, numbers) = evidence.GetValueOrDefault(prefix);
                var density = ranges.TryGetValue(rest.Length, out var range) ? range.Density : 0;
                evidence[prefix] = (found + (density > 0 && texts.Contains(rest) ? 1 : 0), expected + density, numbers + 1);
            }
        }

        // A slip that adds a first digit gives such a pair too, so digits count only if most numbers of that length begin with them.
        bool IsUsual(Prefix prefix, int numbers) => !IsDigits(prefix.Text) || 2 * numbers > ranges[prefix.Length].Count;
        return
        [
            .. evidence
                .Where(entry => entry.Value.Found > (3 * entry.Value.Expected) + (10 * Math.Sqrt(entry.Value.Expected)))
                .Where(entry => IsUsual(entry.Key, entry.Value.Numbers))
                .Select(entry => entry.Key),
        ];
    }

    private static IEnumerable<Prefix> PrefixesOf(string text)
    {
        var letters = text.AsSpan().IndexOfAnyInRange('0', '9');
        if (letters < 0 || !IsDigits(text.AsSpan(letters)))
        {
            return [];
        }

        var maxDigits = Math.Clamp(text.Length - MinNationalDigits, 0, MaxCodeDigits);
        return letters > 0
            ? [new Prefix(text[..letters], Length: 0)]
            : Enumerable.Range(1, maxDigits).Select(digits => new Prefix(text[..digits], text.Length));
    }

    private static string WithoutPrefix(string text, HashSet<Prefix> optional) =>
        PrefixesOf(text).FirstOrDefault(optional.Contains) is { Text: { } prefix } ? text[prefix.Length..].TrimStart('0') : text;

    private static bool IsDigits(ReadOnlySpan<char> text) => !text.ContainsAnyExceptInRange('0', '9');

    /// <param name="Length">That of the numbers which have it, or 0 for letters, which may stand before a number of any length.</param>
    private readonly record struct Prefix(string Text, int Length);

    /// <param name="Density">The share of the possible numbers of one length that are in use, given the digits that all begin with.</param>
    private readonly record struct NumberRange(int Count, double Density)
    {
        public static NumberRange FromNumbers(string[] numbers)
        {
            // A few numbers share their first digits by chance, and say nothing of the range.
            const int MinNumbers = 10;
            var shared = numbers.Length < MinNumbers ? 0 : numbers.Min(number => number.AsSpan().CommonPrefixLength(numbers[0]));
            return new NumberRange(numbers.Length, Math.Max(numbers.Length / Math.Pow(10, numbers[0].Length - shared), double.Epsilon));
        }
    }
}
