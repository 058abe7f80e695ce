using System.Text.RegularExpressions;

namespace Crc.Analysis.Identifiers;

/// <summary>The titles before a name and the suffixes after it, which one agency writes and another leaves out.</summary>
internal static partial class NameAffixes
{
    // Nobody is called by one of these, so a cell that holds nothing else has no name.
    private static readonly HashSet<string> PlainTitles = Words("mr mrs ms miss mx dr sir prof rev mme mlle sra srta dhr mevr smt");

    // Words that are also common forenames, such as Don, Sri and Pan, are left out. A name that has one still shares its other words.
    private static readonly HashSet<string> Titles = Words($"""
        {string.Join(' ', PlainTitles)}
        mister master madam dame lord doctor professor revd reverend fr father sister pastor rabbi capt captain sgt col lt cpl
        pvt engr adv barr chief monsieur madame mademoiselle docteur sr señor señora señorita senor senora senorita doña dña dra lic
        ing senhor senhora sig sigra signa signor signora signorina dott dottssa avv herr frau frl drmed mag mw mevrouw meneer drs pani
        shri shrimati srimati mst mallam alhaji alhaja hajia hajjah hj hjh encik puan cik bapak ibu mzee bwana ato weizero woizero
        w/ro w/rt daw sayın г-н г-жа господин госпожа пан пані κος κα السيد السيدة الحاج الحاجة الدكتور آقای خانم श्री श्रीमती
        """);

    private static readonly HashSet<string> Suffixes =
        Words("jr jnr junior júnior sr snr senior ii iii iv 2nd 3rd esq phd filho neto sobrinho hijo fils");

    // These scripts leave no space between a title and the name.
    private static readonly string[] JoinedTitles = ["นางสาว", "นาย", "นาง", "น.ส.", "ด.ช.", "ด.ญ."];
    private static readonly string[] JoinedSuffixes = ["先生", "女士", "小姐", "様", "さん"];

    /// <returns>The name as it is spelt, so "Dr. Ann Lee, Jr" gives "Ann Lee". Empty for a title alone.</returns>
    public static string Remove(string name)
    {
        if (name.Length > "Mlle".Length && name.All(char.IsAsciiLetter))
        {
            return name;
        }

        var words = WordBreak().Split(RemoveJoined(name)).Where(word => word.Length > 0).ToArray().AsSpan();
        while (words.Length > 1 && Titles.Contains(Key(words[0])))
        {
            words = words[1..];
        }

        while (words.Length > 1 && (Suffixes.Contains(Key(words[^1])) || IsPlainTitle(words[^1])))
        {
            words = words[..^1];
        }

        return words is [var only] && IsPlainTitle(only) ? "" : string.Join(' ', words);
    }

    // Two capitals, as in MR, may be the initials of two forenames.
    private static bool IsPlainTitle(string word) => PlainTitles.Contains(Key(word)) && (Key(word).Length > 2 || word.Any(char.IsLower));

    private static string RemoveJoined(string name)
    {
        var title = Array.Find(JoinedTitles, title => name.Length > title.Length && name.StartsWith(title, StringComparison.Ordinal));
        var rest = name[(title?.Length ?? 0)..];
        var suffix = Array.Find(JoinedSuffixes, suffix => rest.Length > suffix.Length && rest.EndsWith(suffix, StringComparison.Ordinal));
        return rest[..^(suffix?.Length ?? 0)];
    }

    private static string Key(string word) => word.Replace(".", "", StringComparison.Ordinal);

    private static HashSet<string> Words(string text) =>
        new(text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex(@"[\s,()]+|(?<=\.)(?=\p{Lu}\p{L})")]
    private static partial Regex WordBreak();
}
