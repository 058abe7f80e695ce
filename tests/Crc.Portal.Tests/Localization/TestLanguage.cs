using System.Globalization;
using Crc.Portal.Localization;

namespace Crc.Portal.Tests.Localization;

/// <summary>Small languages for tests, each with the rule for plurals that the gettext manual gives for it.</summary>
internal static class TestLanguage
{
    public static Language French(string entries = "") => Create("fr", "nplurals=2; plural=(n > 1);", entries);

    public static Language Polish(string entries = "") =>
        Create("pl", "nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);", entries);

    /// <summary>Numbers and dates do not come from the machine's own data about cultures, which differ between systems.</summary>
    public static Language Create(string code, string pluralForms, string entries)
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberGroupSeparator = ".";
        culture.NumberFormat.NumberDecimalSeparator = ",";
        var file = $"""
            msgid ""
            msgstr ""
            "Language: {code}\n"
            "Plural-Forms: {pluralForms}\n"

            {entries}
            """;
        return Language.FromPoFile(file, culture);
    }
}
