using Crc.Portal.Localization;
using static Crc.Portal.Localization.Localizer;

namespace Crc.Portal.Tests.Localization;

public sealed class LocalizerTests
{
    [Fact]
    public void A_translation_may_reorder_its_values_and_has_its_own_numbers()
    {
        using var _ = TestLanguage.French("""
            msgid "{0} has {1} records."
            msgstr "Il y a {1} fiches chez {0}."
            """).Use();

        Assert.Equal("Il y a 1.234,5 fiches chez Police.", T($"{"Police"} has {1234.5:N1} records."));
        Assert.Equal("Police is new.", T($"{"Police"} is new."));
    }

    [Theory]
    [InlineData(0, "0 lists", "0 liste", "0 list")]
    [InlineData(1, "One list", "1 liste", "1 lista")]
    [InlineData(2, "2 lists", "2 listes", "2 listy")]
    [InlineData(5, "5 lists", "5 listes", "5 list")]
    [InlineData(12, "12 lists", "12 listes", "12 list")]
    [InlineData(21, "21 lists", "21 listes", "21 list")]
    [InlineData(22, "22 lists", "22 listes", "22 listy")]
    [InlineData(114, "114 lists", "114 listes", "114 list")]
    public void Each_language_chooses_the_plural_by_its_own_rule(int count, string english, string french, string polish)
    {
        const string Entry = "msgid \"One list\"\nmsgid_plural \"{0} lists\"\n";
        string Say(Language language)
        {
            using var _ = language.Use();
            return Plural(count, "One list", $"{count} lists");
        }

        Assert.Equal(english, Say(Language.English));
        Assert.Equal(french, Say(TestLanguage.French(Entry + "msgstr[0] \"{0} liste\"\nmsgstr[1] \"{0} listes\"")));
        Assert.Equal(polish, Say(TestLanguage.Polish(Entry + "msgstr[0] \"{0} lista\"\nmsgstr[1] \"{0} listy\"\nmsgstr[2] \"{0} list\"")));
        Assert.Equal(english, Say(TestLanguage.Polish()));
    }

    [Fact]
    public void Markup_keeps_its_own_tags_and_encodes_its_values()
    {
        var path = "/a?b=\"c\"&d";
        var name = "<b>Zoë</b>";

        var html = Markup($"""See <a href="{path}">{name}</a>.""");

        Assert.Equal("""See <a href="/a?b=&quot;c&quot;&amp;d">&lt;b&gt;Zoë&lt;/b&gt;</a>.""", html.Value);
    }

    [Fact]
    public void Wrapped_lines_are_joined_but_empty_lines_and_the_lines_of_a_value_stay()
    {
        var value = "x\ny";

        Assert.Equal("One two x\ny.\n\nThree.", T($"""
            One
            two {value}.

            Three.
            """));
        Assert.Equal("One two.\n\nThree.", T("One\r\ntwo.\r\n\r\nThree."));
    }

    [Fact]
    public void Braces_in_a_sentence_or_a_value_are_only_text()
    {
        Assert.Equal("Write {0}.", T("Write {0}."));
        Assert.Equal("{1} and b", T($"{"{1}"} and {"b"}"));
    }

    [Fact]
    public void Sentences_that_are_null_are_left_out() => Assert.Equal("One. Two.", Sentences(null, "One.", null, "Two."));

    [Fact]
    public async Task A_language_holds_for_work_that_starts_under_it_and_ends_with_its_scope()
    {
        using (TestLanguage.French().Use())
        {
            using (TestLanguage.Polish().Use())
            {
                Assert.Equal("pl", await Task.Run(() => Language.Current.Code));
            }

            Assert.Equal("fr", Language.Current.Code);
        }

        Assert.Same(Language.English, Language.Current);
    }

    [Fact]
    public void A_regional_code_becomes_a_language_tag() =>
        Assert.Equal("pt-BR", TestLanguage.Create("pt_BR", "nplurals=2; plural=(n > 1);", "").Code);

    [Fact]
    public void A_date_has_the_form_of_the_month_that_follows_a_day()
    {
        var date = new DateOnly(2025, 3, 27);
        var polish = TestLanguage.Polish();
        polish.Culture.DateTimeFormat.MonthGenitiveNames = ["", "", "marca", .. Enumerable.Repeat("", 10)];
        Assert.Equal("27 March 2025", Format.Date(date));

        using var _ = polish.Use();

        Assert.Equal("27 marca 2025", Format.Date(date));
    }

    [Fact]
    public void French_has_its_own_forms_for_the_first_of_a_month_and_for_a_span_of_dates()
    {
        var first = new DateOnly(2025, 4, 1);
        var last = new DateOnly(2026, 3, 31);
        Assert.Equal("1 April 2025 to 31 March 2026", Format.Period(first, last));

        using var _ = Language.Find("fr")!.Use();

        Assert.Equal("du 1er avril 2025 au 31 mars 2026", Format.Period(first, last));
    }
}
