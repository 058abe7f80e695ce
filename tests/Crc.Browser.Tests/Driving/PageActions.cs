using Microsoft.Playwright;

namespace Crc.Browser.Tests.Driving;

/// <summary>What a person does, by the words that they see.</summary>
internal static class PageActions
{
    public static async Task PressButtonAsync(this IPage page, string name)
    {
        await page.GetByRole(AriaRole.Button, new() { Name = name }).First.ClickAsync();
        await page.WaitForLoadStateAsync();
    }

    public static async Task FollowAsync(this IPage page, string link)
    {
        await page.GetByRole(AriaRole.Link, new() { Name = link }).First.ClickAsync();
        await page.WaitForLoadStateAsync();
    }

    /// <summary>Waits until the page says this, so it also sees a job through.</summary>
    public static Task ShowsAsync(this IPage page, string text) => Assertions.Expect(page.Locator("main")).ToContainTextAsync(text);
}
