using System.Globalization;
using System.Text;
using AnyAscii;

namespace Crc.Data.Import.Files;

/// <summary>The text of a cell, without what programs add to it and people cannot see.</summary>
internal static class CellText
{
    private const char ArabicDecimalSeparator = '\u066B';
    private const char ArabicThousandsSeparator = '\u066C';

    /// <summary>Also writes the digits of every script as 0 to 9.</summary>
    public static string Tidy(string cell)
    {
        var text = cell.AsSpan().ContainsAnyExceptInRange('!', '~') ? Visible(cell) : cell;
        return text switch
        {
            // The two ways in which exports stop a spreadsheet from dropping zeros or running a formula.
            ['=', '"', .. var inner, '"'] => inner.Trim(),
            ['\'', (>= '0' and <= '9') or '=' or '+' or '-' or '@', ..] => text[1..],
            _ => text,
        };
    }

    /// <summary>Whether the cell is what a failed formula leaves, in any language: #REF!, #NAME?, #¡VALOR!, Err:502.</summary>
    public static bool IsError(string cell) =>
        (cell is ['#', _, _, .., '!' or '?'] && cell.Length <= 16 && !cell.Any(char.IsLower)) || cell is ['E', 'r', 'r', ':', '5', _, _];

    /// <summary>Lower-case ASCII letters and digits alone: the form in which headings and keywords are looked up.</summary>
    public static string Key(string text) =>
        string.Concat(text.Replace('°', 'o').Transliterate().Where(char.IsAsciiLetterOrDigit).Select(char.ToLowerInvariant));

    /// <summary>Whether two texts differ at most in case, accents, spaces and punctuation.</summary>
    public static bool AreAlike(string first, string second) =>
        first.Equals(second, StringComparison.OrdinalIgnoreCase) || (Key(first) is { Length: > 0 } key && key == Key(second));

    private static string Visible(string cell)
    {
        var text = new StringBuilder(cell.Length);
        Span<char> units = stackalloc char[2];
        foreach (var rune in cell.EnumerateRunes())
        {
            if (Rune.IsWhiteSpace(rune) || Rune.IsControl(rune))
            {
                text.Append(text is [.., not ' '] ? " " : "");
            }
            else if (rune.Value is >= '！' and <= '～')
            {
                text.Append((char)(rune.Value - '！' + '!'));
            }
            else if (Rune.IsDigit(rune))
            {
                text.Append((char)('0' + (int)Rune.GetNumericValue(rune)));
            }
            else if (rune.Value is ArabicDecimalSeparator or ArabicThousandsSeparator)
            {
                text.Append(rune.Value == ArabicDecimalSeparator ? '.' : ',');
            }
            else if (Rune.GetUnicodeCategory(rune) is not (UnicodeCategory.Format or UnicodeCategory.OtherNotAssigned))
            {
                text.Append(units[..rune.EncodeToUtf16(units)]);
            }
        }

        return text.ToString().TrimEnd().Normalize();
    }
}
