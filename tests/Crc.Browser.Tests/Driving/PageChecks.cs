using Crc.Tests.Support;
using Deque.AxeCore.Commons;
using Microsoft.Playwright;

namespace Crc.Browser.Tests.Driving;

internal static class PageChecks
{
    public static readonly ViewportSize Desktop = new() { Width = 1200, Height = 800 };

    private const int PhoneWidth = 360;

    // Run in the page itself. Deque's own wrapper opens a second page for each scan, to join up frames that the portal does not have.
    private const string Scan = """
        async () => {
            const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
            const { violations } = await axe.run({ runOnly, resultTypes: ["violations"], preload: false });
            return violations.flatMap(rule => rule.nodes.map(node => `${rule.help}: ${node.html}`));
        }
        """;

    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

    /// <summary>A run that takes pictures also scans at both widths. That doubles its time.</summary>
    private static readonly bool TakesPictures = Environment.GetEnvironmentVariable("CRC_TEST_SCREENSHOTS") == "true";

    /// <summary>Languages, such as "fr,es", in which each page is opened and inspected again. Each adds the time of a whole run.</summary>
    private static readonly string[] OtherLanguages =
        (Environment.GetEnvironmentVariable("CRC_TEST_LANGUAGES") ?? "").Split(',', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Holds the page to WCAG 2.2 AA and to a phone's width.</summary>
    /// <param name="view">The view that the page must be, such as Team/Invite. <see cref="EveryPageTests"/> looks for these names.</param>
    /// <param name="state">Tells apart the pictures of one view.</param>
    public static async Task InspectAsync(this IPage page, string view, string? state = null)
    {
        await page.WaitUntilLoadedAsync();
        Assert.Equal(view, await page.EvaluateAsync<string>("performance.getEntriesByType('navigation')[0].serverTiming[0].description"));
        var picture = $"{view.Replace('/', '-')}{(state is null ? "" : $"-{state}")}.png".ToLowerInvariant();

        await page.InspectAtBothWidthsAsync(picture);
        foreach (var language in OtherLanguages)
        {
            await page.InspectAgainAsync(language, picture);
        }
    }

    /// <summary>In a run that takes pictures, renews one in docs/images from the top of the page.</summary>
    public static async Task IllustrateAsync(this IPage page, string name, int height)
    {
        if (TakesPictures)
        {
            var path = Path.Combine(Checkout.Root, "docs", "images", $"{name}.png");
            await page.ScreenshotAsync(new() { Path = path, FullPage = true, Clip = new() { Width = Desktop.Width, Height = height } });
        }
    }

    private static async Task InspectAgainAsync(this IPage page, string language, string picture)
    {
        var tab = await page.Context.NewPageAsync();
        await tab.RouteAsync(
            address => address == page.Url.Split('#')[0],
            route => route.ContinueAsync(
                new() { Headers = new Dictionary<string, string>(route.Request.Headers) { ["accept-language"] = language } }));
        await tab.GotoAsync(page.Url);
        Assert.Equal(language, await tab.Locator("html").GetAttributeAsync("lang"));
        await tab.InspectAtBothWidthsAsync($"{language}/{picture}");
        await tab.CloseAsync();
    }

    private static async Task InspectAtBothWidthsAsync(this IPage page, string picture)
    {
        await page.EvaluateAsync(Axe);
        await page.ScanAsync(picture);
        await page.SetViewportSizeAsync(PhoneWidth, Desktop.Height);
        await (TakesPictures ? page.ScanAsync($"phone/{picture}") : Task.CompletedTask);
        var width = await page.EvaluateAsync<int>("document.documentElement.scrollWidth");
        await page.SetViewportSizeAsync(Desktop.Width, Desktop.Height);

        Assert.True(width <= PhoneWidth, $"{picture} is {width} px wide on a {PhoneWidth} px phone.");
    }

    private static async Task ScanAsync(this IPage page, string picture)
    {
        if (TakesPictures)
        {
            await page.ScreenshotAsync(new() { Path = Path.Combine(Checkout.Root, "artifacts", "screenshots", picture), FullPage = true });
        }

        var violations = await page.EvaluateAsync<string[]>(Scan);
        Assert.True(violations is [], $"{picture}:\n{string.Join('\n', violations)}");
    }
}
