using System.Text.RegularExpressions;
using Crc.Portal.Localization;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Localization;

/// <summary>Holds each PO file to the sentences of the source. docs/languages.md says how to bring one up to date.</summary>
public sealed class TranslationTests
{
    private static readonly string Folder = Path.Combine(Checkout.Root, "src", "Crc.Portal", "Localization");

    public static TheoryData<string> Files => [.. Directory.GetFiles(Folder, "*.po").Select(file => Path.GetFileName(file))];

    [Fact]
    public void English_Spanish_and_French_are_offered_under_their_own_names() =>
        Assert.Superset(new HashSet<string> { "English", "Español", "Français" }, Language.Offered.Select(each => each.Name).ToHashSet());

    [Theory, MemberData(nameof(Files))]
    public void Every_sentence_is_translated_with_its_placeholders_and_tags(string file) =>
        Violations.AssertNone($"Mend these in {file}", FindFaults(Catalogue.Entries, Read(file)));

    [Theory, MemberData(nameof(Files))]
    public void No_translation_outlives_its_sentence(string file) => Violations.AssertNone(
        $"Remove these from {file}",
        Read(file).Keys.Except(Catalogue.Entries.Select(entry => entry.Key).Append("")));

    [Theory]
    [InlineData("{1} : <a href=\"{0}\">lien</a>", true)]
    [InlineData(null, false)]
    [InlineData("<a href=\"{0}\">lien</a>", false)]
    [InlineData("{1} {0}", false)]
    [InlineData("{1} <a href=\"{0}\" onclick=\"\">lien</a>", false)]
    public void A_missing_sentence_placeholder_or_tag_is_found(string? translation, bool isSound)
    {
        const string English = "<a href=\"{0}\">Link</a> to {1}";
        Dictionary<string, string[]> translations = translation is null ? [] : new() { [English] = [translation] };

        Assert.Equal(isSound, !FindFaults([new(English, null, [])], translations).Any());
    }

    private static IReadOnlyDictionary<string, string[]> Read(string file) =>
        PoFile.Parse(File.ReadAllText(Path.Combine(Folder, file))).Translations;

    private static IEnumerable<string> FindFaults(
        IEnumerable<CatalogueEntry> entries, IReadOnlyDictionary<string, string[]> translations) =>
        from entry in entries
        let forms = translations.GetValueOrDefault(entry.Key)
        where forms is null || !Match(entry, forms)
        select $"{(forms is null ? "Missing" : "Unlike the English")}: {entry.Key}";

    /// <summary>A singular may give the count where the English says "one", since French also uses it for zero.</summary>
    private static bool Match(CatalogueEntry entry, string[] forms) => entry.PluralKey is { } plural
        ? forms is [var one, _, ..]
            && (HaveSameMarks(entry.Key, one) || HaveSameMarks(plural, one))
            && forms.Skip(1).All(many => HaveSameMarks(plural, many))
        : forms is [var only] && HaveSameMarks(entry.Key, only);

    private static bool HaveSameMarks(string english, string translation) => ListMarks(english).SetEquals(ListMarks(translation));

    /// <summary>Placeholders, HTML tags and the command line's options.</summary>
    private static HashSet<string> ListMarks(string text) =>
        [.. Regex.Matches(text, @"\{\d[^}]*\}|</?[a-z][^>]*>|(?<![\w-])--[a-z][a-z-]+").Select(mark => mark.Value)];
}
