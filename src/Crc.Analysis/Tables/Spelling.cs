using System.Text;
using System.Text.RegularExpressions;
using AnyAscii;

namespace Crc.Analysis.Tables;

/// <summary>The ways of writing one area or value of a category: NORTH and North, Béni and Beni, St. Ives and St Ives.</summary>
/// <remarks>Names are compared more loosely than this. Here &lt;50 is not &gt;50, 1-4 is not 14, and 山西 is not 陕西.</remarks>
internal static partial class Spelling
{
    public static IEqualityComparer<string> Comparer { get; } = EqualityComparer<string>.Create(
        (first, second) => AreSame(first!, second!),
        text => Key(text).GetHashCode(StringComparison.Ordinal));

    public static bool AreSame(string first, string second) => first == second || Key(first) == Key(second);

    /// <summary>The text without its case, accents and spaces, and without the punctuation that only joins or shortens words.</summary>
    public static string Key(string text) => Decoration().Replace((Ascii.IsValid(text) ? text : Unaccented(text)).ToUpperInvariant(), "");

    /// <summary>For each spelling, the one that stands for it and for all that are the same. The order given makes no difference.</summary>
    public static Dictionary<string, string> Unify(IEnumerable<string?> spellings) => spellings
        .OfType<string>()
        .Distinct()
        .GroupBy(Key)
        .SelectMany(same =>
        {
            var best = same.OrderByDescending(Tidiness).ThenBy(text => text, StringComparer.Ordinal).First();
            return same.Select(text => KeyValuePair.Create(text, best));
        })
        .ToDictionary();

    private static (bool IsCapitalised, bool HasAccents, int Capitals) Tidiness(string text) =>
        (text is [var first, ..] && !char.IsLower(first) && text.Any(char.IsLower), !Ascii.IsValid(text), text.Count(char.IsUpper));

    private static string Unaccented(string text)
    {
        // Half a surrogate pair and the non-characters cannot be normalised, so they are replaced first.
        var whole = string.Concat(text.EnumerateRunes().Select(rune => rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune));
        var plain = new StringBuilder(text.Length);
        foreach (var rune in whole.Normalize(NormalizationForm.FormKD).EnumerateRunes())
        {
            plain.Append(rune.Value switch
            {
                (>= 0x300 and <= 0x36F) or (>= 0x64B and <= 0x655) or 0x640 => "",
                '≤' => "<=",
                '≥' => ">=",
                '–' or '—' or '−' => "-",
                < 0x300 or (>= 0x1E00 and <= 0x1EFF) or (>= 0x2000 and <= 0x206F) => rune.ToString().Transliterate(),
                _ => rune.ToString(),
            });
        }

        return plain.ToString();
    }

    [GeneratedRegex(@"(?<![\d\s])\s+|\s+(?![\d\s])|['`]|(?<=\p{L})[.,]|(?<=\p{L}\.?\s*)[-_](?=\s*[\p{L}\d])")]
    private static partial Regex Decoration();
}
