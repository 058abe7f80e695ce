using System.Text;
using System.Text.Unicode;

namespace Crc.Data.Import.Files;

/// <summary>Undoes what a program does when it opens UTF-8 as a code page and saves it again: Muñoz becomes MuÃ±oz.</summary>
internal static class GarbledText
{
    private const byte NoBreakSpace = 0xA0;

    // Some real words in a code page's own script are valid UTF-8 by chance, so it is trusted to give back only that script.
    private static readonly Lazy<Misreading[]> Misreadings = new(() =>
    [
        new(1252, '\u00A0', '\uFFFF'), new(10000, '\u00A0', '\uFFFF'), new(1250, '\u00A0', '\u021B'), new(1254, '\u00A0', '\u017F'),
        new(1257, '\u00A0', '\u017F'), new(1251, '\u0400', '\u04FF'), new(1253, '\u0386', '\u03CE'), new(1256, '\u0600', '\u06FF'),
        new(850, '\u00A0', '\u017F'), new(437, '\u00A0', '\u017F'),
    ]);

    /// <returns>Null if the text is not garbled.</returns>
    public static string? Repair(string cell)
    {
        if (cell.AsSpan().IndexOfAnyExceptInRange('\0', '\x7F') is not (>= 0 and var first))
        {
            return null;
        }

        foreach (var misreading in Misreadings.Value)
        {
            if (misreading.MayStartAt(cell, first) && misreading.Undo(cell) is { } text)
            {
                return text;
            }
        }

        return null;
    }

    /// <summary>Words such as RĂŞCANU, Úžice and José’s are sound as they stand, though they could be decoded.</summary>
    private static bool IsLikelier(string repaired, string cell)
    {
        var isSoundInCapitals = cell.All(letter => char.IsAscii(letter) || char.IsUpper(letter));
        var mixesScripts = repaired.Zip(repaired.Skip(1)).Any(pair =>
            (char.IsAsciiLetter(pair.First) && IsBeyondLatin(pair.Second))
            || (IsBeyondLatin(pair.First) && char.IsAsciiLetter(pair.Second)));
        var isOneLetter = repaired.Length == 1 && cell.All(char.IsLetter);
        return !isSoundInCapitals && !mixesScripts && !isOneLetter;
    }

    private static bool IsBeyondLatin(char letter) =>
        letter is (>= '\u0250' and < '\u02B0') or (>= '\u0340' and < '\u1E00') or (>= '\u2C00' and < '\uFEFF');

    private sealed class Misreading
    {
        private readonly byte[] bytes = new byte[char.MaxValue + 1];
        private readonly char first;
        private readonly char last;

        public Misreading(int codePage, char first, char last)
        {
            this.first = first;
            this.last = last;
            var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage)!;
            for (var unit = 0x80; unit <= 0xFF; unit++)
            {
                bytes[encoding.GetString([(byte)unit])[0]] = (byte)unit;

                // Latin-1 has control characters where the code pages of Windows have signs.
                bytes[unit] = unit < NoBreakSpace ? (byte)unit : bytes[unit];
            }
        }

        public bool MayStartAt(string cell, int at) =>
            bytes[cell[at]] >= 0xC2 && (IsBareGrave(cell, at) || (at + 1 < cell.Length && bytes[cell[at + 1]] is >= 0x80 and < 0xC0));

        /// <summary>Text may have been garbled more than once, and only the last step back need give proper letters.</summary>
        public string? Undo(string cell)
        {
            if (Ascii.IsValid(cell) || Decode(cell) is not { } text)
            {
                return null;
            }

            var isProper = text.All(letter => char.IsAscii(letter) || letter == '’' || (letter >= first && letter <= last));
            return Undo(text) ?? (isProper && IsLikelier(text, cell) ? text : null);
        }

        private string? Decode(string cell)
        {
            var units = new List<byte>(cell.Length + 1);
            for (var at = 0; at < cell.Length; at++)
            {
                units.Add(char.IsAscii(cell[at]) ? (byte)cell[at] : bytes[cell[at]] is > 0 and var unit ? unit : byte.MaxValue);
                if (IsBareGrave(cell, at))
                {
                    units.Add(NoBreakSpace);
                }
            }

            byte[] utf8 = [.. units];
            return Utf8.IsValid(utf8) ? Encoding.UTF8.GetString(utf8) : null;
        }

        /// <summary>The second half of à looks like a space, and is often trimmed as one.</summary>
        private static bool IsBareGrave(string cell, int at) =>
            cell[at] == 'Ã' && at > 0 && char.IsLower(cell[at - 1]) && (at + 1 == cell.Length || cell[at + 1] == ' ');
    }
}
