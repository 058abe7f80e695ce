using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Crc.Portal.Features.Help;
using Crc.Portal.Localization;

namespace Crc.Portal.Tests.Help;

public sealed class GuideRendererTests
{
    [Theory]
    [InlineData("[a](files.md#dates)", """<a href="/help/files?back=%2Fhere#dates">a</a>""")]
    [InlineData("[a](#below)", """<a href="/help/agencies?back=%2Fhere#below">a</a>""")]
    [InlineData("[a](https://example.org/files.md)", """<a href="https://example.org/files.md">a</a>""")]
    [InlineData("see [the *samples*](../samples/files.md) too", "see the <em>samples</em> too")]
    [InlineData("[a](javascript:void(0))", "a")]
    [InlineData("![a](https://example.org/result.png)", "a")]
    [InlineData("<b onclick=x>a</b>", "&lt;b onclick=x&gt;a&lt;/b&gt;")]
    public void A_guide_links_only_to_what_the_reader_can_open(string markdown, string html) =>
        Assert.Equal(html, Render(markdown).QuerySelector("p")!.InnerHtml);

    [Fact]
    public void A_column_of_figures_is_aligned_without_an_inline_style()
    {
        var page = Render("| Method | Score |\n| --- | ---: |\n| Graphs | 4.45 |");

        Assert.Equal("4.45", page.QuerySelector(".scroll td.number")?.TextContent);
        Assert.Empty(page.QuerySelectorAll("[style], .stacked"));
    }

    [Fact]
    public void A_table_of_words_keeps_its_headings_when_it_is_stacked()
    {
        var page = Render("| Data | Kept `until` | By |\n| --- | --- | --- |\n| Files | Tomorrow | Nobody |");

        Assert.Equal([null, "Kept until", "By"], page.QuerySelectorAll(".stacked td").Select(cell => cell.GetAttribute("data-label")));
    }

    [Fact]
    public void A_table_without_headings_is_still_a_table() =>
        Assert.Equal(2, Render("| | |\n| --- | --- |\n| Log | One line |").QuerySelectorAll("tbody td").Length);

    private static IHtmlDocument Render(string markdown) =>
        new HtmlParser().ParseDocument(GuideRenderer.Render(new Guide("agencies", Language.English, markdown), "/here").Value!);
}
