using AnyAscii;

namespace Crc.Analysis.Identifiers;

/// <summary>Text as it is compared: without case, accents, punctuation or spaces, and in Latin letters whatever its script.</summary>
internal static class MatchText
{
    private const int MaxLengthOnStack = 128;

    /// <returns>Capitals and digits only, so "D'Angelo " and "dàngelo" are both DANGELO. Empty when nothing is left.</returns>
    public static string Normalise(string? text)
    {
        if (text is null)
        {
            return "";
        }

        var latin = text.Transliterate();
        var kept = latin.Length <= MaxLengthOnStack ? stackalloc char[MaxLengthOnStack] : new char[latin.Length];
        var length = 0;
        foreach (var character in latin)
        {
            if (char.IsAsciiLetterOrDigit(character))
            {
                kept[length++] = char.ToUpperInvariant(character);
            }
        }

        return kept[..length].SequenceEqual(text) ? text : new string(kept[..length]);
    }
}
