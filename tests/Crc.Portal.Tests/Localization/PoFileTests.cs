using Crc.Portal.Localization;

namespace Crc.Portal.Tests.Localization;

public sealed class PoFileTests
{
    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void Wrapped_escaped_and_plural_entries_are_read(string lineEnding)
    {
        var file = PoFile.Parse("""
            # A translator's note.
            #: Features/Accounts/SignIn.cshtml:9
            msgid ""
            "Say \"yes\".\n\n"
            "Then go."
            msgstr "Dites \"oui\".\n\n"
            "Puis partez \\ vite."

            msgid "One list"
            msgid_plural ""
            "{0} lists"
            msgstr[0] "{0} liste"
            msgstr[1] "{0} listes"
            """.ReplaceLineEndings(lineEnding));

        Assert.Equal(["Dites \"oui\".\n\nPuis partez \\ vite."], file.Translations["Say \"yes\".\n\nThen go."]);
        Assert.Equal(["{0} liste", "{0} listes"], file.Translations["One list"]);
    }

    [Fact]
    public void Untranslated_doubtful_and_obsolete_entries_are_left_out() => Assert.Empty(PoFile.Parse("""
        msgid "Team"
        msgstr ""

        #, fuzzy, csharp-format
        msgid "Reports"
        msgstr "Rapports {3}"

        msgid "{0} list"
        msgid_plural "{0} lists"
        msgstr[0] "{0} liste"
        msgstr[1] ""

        #~ msgid "Lists"
        #~ msgstr "Listes"
        """).Translations);

    [Fact]
    public void A_header_is_read_even_if_it_is_marked_as_doubtful()
    {
        var file = PoFile.Parse("""
            #, fuzzy
            msgid ""
            msgstr ""
            "Language-Team: French\n"
            "Language: fr\n"
            """);

        Assert.Equal("fr", file.GetHeader("Language"));
        Assert.Contains("no Plural-Forms header", Assert.Throws<FormatException>(() => file.GetHeader("Plural-Forms")).Message);
    }

    [Theory]
    [InlineData("Bonjour, {1}.")]
    [InlineData("Bonjour, {0.")]
    public void A_translation_that_could_not_be_filled_in_is_named_when_the_file_is_read(string translation)
    {
        var failure = Assert.Throws<FormatException>(() => PoFile.Parse($"msgid \"Hello, {{0}}.\"\nmsgstr \"{translation}\""));

        Assert.Contains("Hello, {0}.", failure.Message);
    }
}
