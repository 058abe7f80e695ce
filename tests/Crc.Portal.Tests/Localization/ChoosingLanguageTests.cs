using Crc.Portal.Localization;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Localization;

public sealed class ChoosingLanguageTests(Portals portals)
{
    [Theory]
    [InlineData("fr-CA,fr;q=0.9,en;q=0.8", "fr")]
    [InlineData("de-DE, en;q=0.3, ES-419;q=0.7", "es")]
    [InlineData("en-US,fr;q=0.9", "en")]
    [InlineData("de, fr;q=0", "en")]
    [InlineData("*", "en")]
    [InlineData(";;q=", "en")]
    public async Task Pages_follow_the_browser(string accepted, string expected)
    {
        var visitor = new Visitor(await portals.OnAsync(Database.Sqlite)) { Headers = { ["Accept-Language"] = accepted } };

        Assert.Equal(expected, TagOf(await visitor.GetAsync("/sign-in")));
        Assert.Equal(expected, TagOf(await visitor.GetAsync("/no/such/page")));
    }

    [Fact]
    public async Task A_visitor_who_chooses_stays_on_the_page_whatever_the_browser_asks_for()
    {
        var visitor = new Visitor(await portals.OnAsync(Database.Sqlite)) { Headers = { ["Accept-Language"] = "es" } };

        var page = await (await visitor.GetAsync("/password/forgotten")).SubmitAsync("Français");

        Assert.Equal("/password/forgotten", page.Path);
        Assert.Equal("fr", TagOf(page));
        Assert.Contains("mot de passe", page.Text, StringComparison.OrdinalIgnoreCase);
    }

    [Theory, BothDatabases]
    public async Task A_choice_follows_the_account_to_another_computer(Database database)
    {
        var portal = await portals.OnAsync(database);
        var account = await portal.AddAccountAsync("Clerk");
        var first = await portal.SignInAsync(account);
        await (await first.GetAsync("/account")).SubmitAsync("Español");

        var shared = new Visitor(portal);
        await shared.PostAsync("/language", ("language", "fr"));

        Assert.Equal("es", TagOf(await shared.TrySignInAsync(account)));
        Assert.Equal("/account", (await first.GetAsync("/account")).Path);
    }

    [Fact]
    public async Task An_unknown_language_or_another_site_is_ignored()
    {
        var visitor = new Visitor(await portals.OnAsync(Database.Sqlite));

        var page = await visitor.PostAsync("/language", ("language", "tlh"), ("page", "//example.org/"));

        Assert.Equal(("/sign-in", "en"), (page.Path, TagOf(page)));
    }

    [Fact]
    public void An_overlong_tag_is_cut_once_and_not_at_each_hyphen()
    {
        var tag = "fr" + string.Concat(Enumerable.Repeat("-x", 2000));
        var french = Language.Find("fr");
        var before = GC.GetAllocatedBytesForCurrentThread();

        var found = Language.Find(tag);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100_000);
        Assert.Same(french, found);
    }

    [Theory]
    [InlineData("fr", "12\u00A0345,6", "27 mars 2025")]
    [InlineData("es", "12\u00A0345,6", "27 de marzo de 2025")]
    [InlineData("en", "12,345.6", "27 March 2025")]
    public void Numbers_and_dates_are_written_as_the_language_does(string code, string number, string date)
    {
        using var language = Language.Find(code)!.Use();

        Assert.Equal(number, Format.Number(12_345.6, 1));
        Assert.Equal(date, Format.Date(new DateOnly(2025, 3, 27)));
    }

    private static string? TagOf(Page page) => page.Document.DocumentElement.GetAttribute("lang");
}
