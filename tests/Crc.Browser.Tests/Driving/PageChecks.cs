using Crc.Tests.Support;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Crc.Browser.Tests.Driving;

internal static class PageChecks
{
    public static readonly ViewportSize Desktop = new() { Width = 1200, Height = 800 };

    private const int PhoneWidth = 360;

    private static readonly string Screenshots = Path.Combine(Checkout.Root, "artifacts", "screenshots");

    private static readonly AxeRunOptions Wcag22AA = new()
    {
        RunOnly = new RunOnlyOptions { Type = "tag", Values = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] },
        ResultTypes = [ResultType.Violations],
    };

    /// <summary>Saves the page under artifacts/screenshots at two widths, and holds it to WCAG 2.2 AA and to a phone's width.</summary>
    public static async Task InspectAsync(this IPage page, string name)
    {
        await page.WaitForLoadStateAsync();
        await page.ScreenshotAsync(new() { Path = Path.Combine(Screenshots, $"{name}.png"), FullPage = true });
        var scan = await page.RunAxe(Wcag22AA);

        await page.SetViewportSizeAsync(PhoneWidth, Desktop.Height);
        await page.ScreenshotAsync(new() { Path = Path.Combine(Screenshots, "phone", $"{name}.png"), FullPage = true });
        var width = await page.EvaluateAsync<int>("document.documentElement.scrollWidth");
        await page.SetViewportSizeAsync(Desktop.Width, Desktop.Height);

        var violations = scan.Violations.SelectMany(rule => rule.Nodes.Select(node => $"{rule.Help}: {node.Html}")).ToList();
        Assert.True(violations.Count == 0, $"{name}:\n{string.Join('\n', violations)}");
        Assert.True(width <= PhoneWidth, $"{name} is {width} px wide on a {PhoneWidth} px phone.");
    }
}
