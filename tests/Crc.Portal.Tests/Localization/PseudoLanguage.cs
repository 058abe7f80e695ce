using System.Globalization;
using System.Text.RegularExpressions;
using Crc.Portal.Localization;

namespace Crc.Portal.Tests.Localization;

/// <summary>English in look-alike letters, "ĺīķē ţħīś", so that any plain letter on a page must have bypassed the localiser.</summary>
internal static class PseudoLanguage
{
    /// <summary>A tag that is set aside for private use.</summary>
    public const string Code = "qps";

    private const string Plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

    /// <summary>The report's typeface has all of these.</summary>
    private const string Disguised = "āьċďēғġħīĵķĺмņōþҩŕśţūѵŵхŷżĀЬĊĎĒҒĠĦĪĴĶĹМŅŌÞҨŔŚŢŪѴŴХŶŻ";

    public static Language Create() => Language.FromPoFile(Catalogue.WritePoFile(Code, Translate), CreateCulture());

    /// <summary>Leaves placeholders, tags and character references as they are.</summary>
    public static string Translate(string english) => Regex.Replace(
        english,
        @"(?<kept>\{\d[^}]*\}|</?[a-z][^>]*>|&\w+;)|[A-Za-z]",
        match => match.Groups["kept"].Success ? match.Value : Swap(match.Value, Plain, Disguised));

    public static string ReadBack(string text) => Swap(text, Disguised, Plain);

    private static string Swap(string text, string from, string to) =>
        string.Concat(text.Select(letter => from.IndexOf(letter) is >= 0 and var index ? to[index] : letter));

    private static CultureInfo CreateCulture()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        var dates = culture.DateTimeFormat;
        dates.MonthGenitiveNames = dates.MonthNames = Array.ConvertAll(dates.MonthNames, Translate);
        dates.AbbreviatedMonthGenitiveNames = dates.AbbreviatedMonthNames = Array.ConvertAll(dates.AbbreviatedMonthNames, Translate);
        return culture;
    }
}
