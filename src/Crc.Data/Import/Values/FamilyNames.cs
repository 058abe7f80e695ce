using System.Text.RegularExpressions;
using Crc.Data.Import.Files;

namespace Crc.Data.Import.Values;

/// <summary>What shows which word of a name is the family's: patronymics, endings, and the commonest surnames.</summary>
internal static partial class FamilyNames
{
    private static readonly HashSet<string> Vietnamese =
        Index("nguyen tran le pham hoang huynh phan vu vo dang bui do ho ngo duong ly dinh truong doan luong trinh dao");

    // Only those that are seldom forenames.
    private static readonly HashSet<string> Common = Index("""
        wang li zhang liu chen yang huang zhao wu zhou xu sun ma zhu hu guo he gao luo zheng liang xie tang chan wong cheung leung lau ng
        tan lim goh ong teo kim lee park choi jung kang cho yoon jang sato suzuki takahashi tanaka watanabe ito yamamoto nakamura kobayashi
        nagy kovacs toth szabo horvath varga kiss molnar nemeth farkas balogh papp takacs juhasz lakatos meszaros olah popescu ionescu popa
        pop rossi russo ferrari esposito bianchi romano colombo ricci greco conti gallo garcia rodriguez gonzalez fernandez lopez martinez
        sanchez perez gomez hernandez diaz silva santos oliveira souza pereira muller schmidt schneider fischer weber meyer wagner becker
        dubois durand moreau lefebvre leroy petit smith jones williams brown johnson wilson davies evans nowak kowalski novak svoboda
        """);

    private static readonly HashSet<string> Unspaced = Index("""
        欧阳 歐陽 司马 司馬 上官 诸葛 諸葛 东方 皇甫 尉迟 公孙 令狐 慕容 司徒 夏侯 长孙 宇文 端木 张简 張簡 范姜 남궁 황보 제갈 선우 독고 사공 서문
        佐々木 長谷川 五十嵐 久保田 大久保 小野寺 小笠原 佐久間 宇佐美 波多野 日比野
        """);

    /// <summary>Whether the names of a column, taken together, show that the surname is written first.</summary>
    public static bool ComeFirst(IReadOnlyList<string> names)
    {
        var votes = names.Where(name => !name.Contains(',')).Distinct().Select(name => name.Split(' ')).Where(words => words.Length > 1)
            .Select(words => IsFirstIn(words) ?? Vote(IsLikely(words[0]), IsLikely(words[^1])))
            .ToList();
        var first = votes.Count(vote => vote is true);
        return first >= 2 && first >= 4 * votes.Count(vote => vote is false) && first * 12 >= votes.Count;
    }

    /// <returns>Whether the surname comes first, or null if the name alone does not show it.</returns>
    public static bool? IsFirstIn(string[] words) => words switch
    {
        [var first, _, ..] when IsEastAsian(first) => true,
        [[_, not '.', ..], _, ..] when words[1] is [_, '.', ..] && Initials().IsMatch(string.Concat(words[1..])) => true,
        [_, _, .., var last] when Patronymic().IsMatch(last) && !Patronymic().IsMatch(words[^2]) => true,
        [_, var middle, _] when Patronymic().IsMatch(middle) => false,
        [var first, "Thị" or "Văn" or "THỊ" or "VĂN" or "Thi" or "THI", _, ..] when IsVietnamese(first) => true,
        _ => null,
    };

    public static bool IsVietnamese(string word) => Vietnamese.Contains(CellText.Key(word));

    /// <summary>Whether the word is in Chinese characters, kana or Hangul.</summary>
    public static bool IsEastAsian(string word) =>
        word.Length > 0 && word.All(letter => letter is '々' or (>= 'ぁ' and <= '鿿' and not '・') or (>= '가' and <= '힣'));

    /// <summary>Japanese names mostly have four characters or more, and Chinese and Korean ones two or three.</summary>
    public static bool AreJapanese(IEnumerable<string> names) =>
        names.Where(IsEastAsian).Sum(name => name.Length > 3 && !Unspaced.Contains(name[..2]) ? 1 : -1) > 0;

    /// <summary>How many characters of a name without spaces are the surname.</summary>
    public static int LengthIn(string name, bool isJapanese) =>
        name.Length > 3 && Unspaced.Contains(name[..3]) ? 3
        : name.Length > 2 && Unspaced.Contains(name[..2]) ? 2
        : name.Length > 2 && isJapanese && !(name.Length == 3 && "林森原関堀辻東南岡".Contains(name[0])) ? 2
        : 1;

    private static bool? Vote(bool isFirst, bool isLast) => isFirst == isLast ? null : isFirst;

    private static bool IsLikely(string word) =>
        CellText.Key(word) is var key && (Vietnamese.Contains(key) || Common.Contains(key) || SurnameEnding().IsMatch(key));

    private static HashSet<string> Index(string words) =>
        [.. words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)];

    [GeneratedRegex(
        @"\w{2}([оеєё]вич|[оеєії]вна|ична|ьич|[oe]v[iy]ch|[oei]vna|ichna|ұлы|қызы)$|^(о[гғ]лы|[кқ]ызы|уулу|o.?g.?l[iuy]|q[iı]z[iı]|kyzy)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Patronymic();

    /// <summary>One initial may stand for the surname, as in Maria R., but several do not.</summary>
    [GeneratedRegex(@"^(\p{Lu}\.)+\p{Lu}\.?$")]
    private static partial Regex Initials();

    [GeneratedRegex("[a-z]{2}(ova?|eva?|enko|[cs]k(i|a|y|iy|ii|yy|aya)|chuk|ovic|evic|escu|shvili|dze|poulo[su])$")]
    private static partial Regex SurnameEnding();
}
