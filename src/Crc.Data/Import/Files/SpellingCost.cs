using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Crc.Data.Import.Files;

/// <summary>How unlikely a text is as names in some languages. In the wrong code page, letters stand where none puts them.</summary>
/// <remarks>The usual statistical detectors are trained on prose, and a list of names gives them too little to go on.</remarks>
internal static partial class SpellingCost
{
    // What a name costs for being from another language than most of the list.
    private const double LoanCost = 2;
    private const double SignCost = 6;
    private const double NonsenseCost = 14;

    /// <summary>The words that have something beyond ASCII in them.</summary>
    public static List<string> FindWords(string text) =>
        [.. Word().Matches(text).Select(word => word.Value).Where(word => !Ascii.IsValid(word))];

    /// <returns>Minus the logarithm of the chance of the words, roughly.</returns>
    public static double Compute(IReadOnlyList<string> words, IReadOnlyList<Alphabet> alphabets)
    {
        var shapes = 0.0;
        var totals = new double[alphabets.Count];
        foreach (var word in words)
        {
            shapes += ShapeCost(word);
            var letters = word.Where(letter => !char.IsAscii(letter) && IsLetter(letter)).ToArray();
            var costs = alphabets.Select(alphabet => letters.Sum(alphabet.Cost)).ToList();
            var asLoan = costs.Min() + LoanCost;
            for (var language = 0; language < totals.Length; language++)
            {
                totals[language] += Math.Min(costs[language], asLoan);
            }
        }

        return shapes + totals.Min();
    }

    private static bool IsLetter(char character) =>
        (char.IsLetter(character) && character is not ('º' or 'ª' or 'µ' or 'ˆ' or 'ˇ'))
        || char.GetUnicodeCategory(character) == UnicodeCategory.NonSpacingMark;

    private static double ShapeCost(string word)
    {
        var signs = word.Count(character => !char.IsAscii(character) && !IsLetter(character));
        var usualSigns = signs == 0 ? 0 : UsualSign().Count(word);
        return (usualSigns * SignCost)
            + ((signs - usualSigns) * NonsenseCost)
            + (MixedScripts().Count(word) * 10)
            + (CapitalInside().Count(word) * 7)
            + (Misplaced().Count(word) * 5)
            + (Awkward().Count(word) * 2.5)
            + (char.IsLower(word[0]) ? 2 : 0);
    }

    [GeneratedRegex(@"[A-Za-z\u0080-\uFFFF]+")]
    private static partial Regex Word();

    [GeneratedRegex(
        """
        (?<=\b\p{L}|\b[Dd][ae]ll)[’´](?=\p{L}) | (?<=\p{L})’(?=\p{Lu}|s?$) | (?<=^|\b[Nn]|[A-Z])[°ºª](?!\p{Ll}) | (?<=M)ª
        | (?<!\p{L})[–—€£§«„“‘•№·×±¿¡](?!\p{Ll}) | [»”…](?!\p{L}) | (?<=\p{Ll}{2})–(?=\p{Lu}) | \u00A0(?=\p{Lu}|$) | [\u3000、。・（），：،]
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex UsualSign();

    [GeneratedRegex(@"(?<=[A-Za-z])[\u0370-\u1DFF\u2E80-\uFFFF]|[\u0370-\u1DFF\u2E80-\uFFFF](?=[A-Za-z])")]
    private static partial Regex MixedScripts();

    /// <summary>A capital after a small letter, or the reverse after two capitals. McÉvoy is rare, and ß has no capital in use.</summary>
    [GeneratedRegex(
        @"(?<=[\p{Ll}-[ß]])[\p{Lu}-[A-Z]]|(?<=[\p{Ll}-[a-zß]])[A-Z]|(?<=\p{Lu}{2})[\p{Ll}-[a-zß]]|(?<=\p{Lu}[\p{Lu}-[A-Z]])\p{Ll}")]
    private static partial Regex CapitalInside();

    [GeneratedRegex(
        """
        (?i: ń[aeiouáéíóú] | ñ(?![aeiouáéíóú]) | ã(?![oe]|(?<!\w{5})s?$) | [^aoe]î | ê[bdkgpz] | û[^trlnm]
           | ^[ğńěůąęýðßьыъ] | [ìòù]\p{L}{2} | ă[oe] | őe | [^aeiouıöüâ]ğ
           | [aeiouyáéí][èæø][aeiouyáéí] | iæ$ | [^aeouïl]ï | þ$ | [aeiou]ý | [аоеиуыэюя][ьыъ] | [бвгджзклмнпрстфхцчшщ]й )
        | [ςךםןףץةى]\p{L} | [σכמנצ]$ | (^|[เแโใไ])[ะาำ\u0E31\u0E34-\u0E3A\u0E47-\u0E4E] | [\u0E31\u0E34-\u0E39]{2} | [เแโใไ]$
        | (?<=[\u00C0-\u024F]{2})[\u00C0-\u024F](?=[\u00C0-\u024F])
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Misplaced();

    /// <summary>A consonant where a vowel is needed, or the reverse.</summary>
    [GeneratedRegex(
        """
        (?<=^|[bcdfghjkmnpqstvwxzl]|[aeiou]r)[çčćđðğłľļķģńňņñřśšşţťþźžż](?=[bcdfghjkmnpqstvxz]|(?<=\p{L}{2})$|r[^aiouáíé]|[nl]e?$)
        | (?<=[aeo])[èæøìòùûêà] | (?<=[aeiou])[ěůėęāēīūı] | [èæøåěůûėāēī](?=[aiouáí]) | [èæ]e | ^[ìòù]\p{L}
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Awkward();
}
