using System.Net;
using Crc.Data.Studies;
using Crc.Portal.Features.Help;
using Crc.Portal.Localization;
using Crc.Portal.Tests.Access;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Help;

public sealed class HelpTests(Portals portals)
{
    public static TheoryData<string> Languages => [.. Language.Offered.Select(language => language.Code)];

    [Theory]
    [InlineData(StudyRole.AgencyContact, "submissions/1/uploads/2/columns", "agencies#upload-a-file")]
    [InlineData(StudyRole.AgencyContact, "checks/requests", "agencies#answer-a-check")]
    [InlineData(StudyRole.AgencyContact, "reports", "agencies#afterwards")]
    [InlineData(StudyRole.Coordinator, "reports/draft", "coordinators#publish")]
    [InlineData(StudyRole.Coordinator, "submissions", "coordinators#collect-the-lists")]
    [InlineData(StudyRole.Coordinator, "submissions/1/register", "agencies#type-in-a-paper-register")]
    [InlineData(StudyRole.Analyst, "analyses/pool", "methods#pooling-estimates")]
    [InlineData(StudyRole.Reader, "reports", "readers#reading-a-report")]
    internal void The_topic_follows_the_role_and_the_step(StudyRole role, string page, string topic) =>
        Assert.Equal($"/help/{topic}", HelpTopic.Choose($"/studies/1/{page}", role, account: null).GetAddress(back: null));

    [Theory, MemberData(nameof(Languages))]
    public async Task Help_for_every_route_and_role_and_every_link_in_a_guide_lead_to_a_heading(string language)
    {
        var visitor = await VisitAsync(language);
        var pages = new Dictionary<string, Page>();
        foreach (var path in Guide.Names.Select(name => $"/help/{name}").Append("/help"))
        {
            pages[path] = await visitor.GetAsync(path);
        }

        StudyRole?[] inStudy = [.. Enum.GetValues<StudyRole>()];
        var fromPages =
            from endpoint in Expectations.All
            from role in endpoint.IsInStudy ? inStudy : [null]
            select HelpTopic.Choose($"/{endpoint.Route}", role, account: null).GetAddress(back: null);
        var fromGuides = pages.Values.SelectMany(page => AddressesIn(page, "main a[href^='/help']", "href"));

        Violations.AssertNone(
            "These lead to no heading",
            from address in fromPages.Concat(fromGuides)
            let parts = address.Split('#')
            let page = pages.GetValueOrDefault(parts[0])
            where page?.Status != HttpStatusCode.OK || (parts is [_, var id] && page.Document.GetElementById(id)?.LocalName[0] != 'h')
            select address);
        Assert.All(pages.Values, page => Assert.Empty(page.Document.QuerySelectorAll("main [style], main script")));
        foreach (var picture in pages.Values.SelectMany(page => AddressesIn(page, "main img", "src")))
        {
            Assert.Equal("image/png", (await visitor.GetAsync(picture)).Header("Content-Type"));
        }
    }

    [Theory, MemberData(nameof(Languages))]
    public async Task The_agencies_guide_is_in_the_readers_language_and_an_English_guide_says_that_it_is(string language)
    {
        var visitor = await VisitAsync(language);
        var file = Path.Combine(Checkout.Root, "docs", language == "en" ? "" : language, "agencies.md");

        var translated = await visitor.GetAsync("/help/agencies");
        var english = await visitor.GetAsync("/help/architecture");

        Assert.Equal(File.ReadLines(file).First(), $"# {translated.Document.QuerySelector($"article[lang={language}] h1")?.TextContent}");
        Assert.Empty(translated.TextOf(".guide-bar .note"));
        Assert.Equal("Architecture", english.TextOf("article[lang=en] h1"));
        Assert.Equal(language == "en", english.TextOf(".guide-bar .note") == "");
    }

    [Fact]
    public async Task The_way_back_outlasts_a_walk_through_the_guides()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddTableStudyAsync();
        var table = await (await portal.SignInAsync(study.Coordinator)).GetAsync(study.PathTo("table"));

        var guide = await table.FollowAsync("Help");
        var other = await (await (await guide.FollowAsync("linkage")).FollowAsync("All guides")).FollowAsync("Reading a report");

        Assert.Equal("/help/coordinators", guide.Path);
        Assert.Equal(table.Path, (await other.FollowAsync("Back to where you were")).Path);
    }

    [Theory]
    [InlineData("/invitations/secret", "/help/agencies#sign-in")]
    [InlineData("/password/reset/secret", "/help/agencies#sign-in")]
    [InlineData("/sign-in", "/help/agencies?back=%2Fsign-in#sign-in")]
    [InlineData("/help/no-such-guide", "/help#guides")]
    [InlineData("/help/images/no-such-picture.png", "/help#guides")]
    [InlineData("/help?back=//elsewhere.example", "/help#guides")]
    public async Task Help_is_offered_when_signed_out_and_keeps_no_token_or_foreign_address(string path, string help) =>
        Assert.Equal([help], AddressesIn(await (await VisitAsync("en")).GetAsync(path), "a.help", "href"));

    private static IEnumerable<string> AddressesIn(Page page, string selector, string attribute) =>
        page.Document.QuerySelectorAll(selector).Select(element => element.GetAttribute(attribute)!);

    private async Task<Visitor> VisitAsync(string language) =>
        new(await portals.OnAsync(Database.Sqlite)) { Headers = { ["Accept-Language"] = language } };
}
