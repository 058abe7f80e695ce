using System.Text.RegularExpressions;
using Crc.Portal.Tests.Submissions;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Localization;

/// <summary>The plain words that may stand in a translated text: what the tests' users entered, and a few names.</summary>
internal static class UsersData
{
    /// <summary>What a test types where any text will do.</summary>
    public const string AnyText = "sample";

    private static readonly string[] Patterns =
    [
        // Addresses, identifiers, file names, and what has to be typed just so.
        @"https?://\S+", @"\S+@\S+", "[0-9a-f-]{36}", "[0-9a-f]{8,}", @"\w+\.csv", "--[a-z-]+", @"windows-\d+",

        // Each language goes by its own name.
        "English", "Français", "Español",

        // The product's name, and what the shared set-up calls its studies, people and agencies.
        "CRC Portal", AnyText, "Testshire", "Forgetful",
        "Test (study|analysis|plan|Administrator|Coordinator|Agency contact|Analyst|Reader)", "Test",
        @"People invented for a test\.?", @"The people are invented, and too few to protect\.", "(Agency )?(Clinic|Police)", "Agency [A-D]",

        // The headings of their files, and the people in them. Review marks where Nadia and Nadja, or Lindt and Lindtner, differ.
        "ref", "forename", "surname", "date_of_birth", "sex", "postcode", "age", "ag(?=…)",
        "Nad", "ner", "[cp]-[a-z]+", @"twin\d", "Lindtner", "Yilmazer", "Petra", "Vossberg", "Henrike", "Zabriskie",
        .. Regex.Matches(string.Join(',', [.. DoubtfulStudy.Clinic, .. DoubtfulStudy.Police, AgencyVisit.CleanList]), "[A-Z][a-z]+")
            .Select(name => name.Value),
    ];

    private static readonly Regex Any = new($"(?<![A-Za-z])({string.Join('|', Patterns)})(?![A-Za-z])", RegexOptions.Compiled);

    public static string Remove(string text) => Any.Replace(text, "");
}
