namespace Crc.Analysis.Identifiers;

/// <summary>American Soundex: a name's first letter and three digits for the consonants that follow.</summary>
internal static class Soundex
{
    private const int Length = 4;
    private const char Vowel = '0';
    private const char Silent = '-';

    // One for each letter from A to Z. A vowel separates two consonants of one sound; H and W do not.
    private const string Sounds = "0123012-02245501262301-202";

    /// <returns>Such as R163 for Robert and Rupert. A code is its own code. Empty for a name without letters.</returns>
    public static string Encode(string? name)
    {
        var text = MatchText.Normalise(name);
        if (IsCode(text))
        {
            return text;
        }

        Span<char> code = ['0', '0', '0', '0'];
        var length = 0;
        var previous = Vowel;
        foreach (var letter in text.Where(char.IsAsciiLetter))
        {
            var sound = Sounds[letter - 'A'];
            if (length == 0)
            {
                code[length++] = letter;
            }
            else if (length < Length && sound is not (Vowel or Silent) && sound != previous)
            {
                code[length++] = sound;
            }

            previous = sound == Silent ? previous : sound;
        }

        return length == 0 ? "" : new string(code);
    }

    public static bool IsCode(string text) => text is [>= 'A' and <= 'Z', >= '0' and <= '6', >= '0' and <= '6', >= '0' and <= '6'];
}
