using Microsoft.Playwright;

namespace Crc.Browser.Tests.Driving;

/// <summary>What a person does who has no mouse. Nothing here clicks, or moves the focus by script.</summary>
internal static class Keys
{
    private const int MaxStops = 60;

    private const string HasVisibleFocus =
        "control => control.matches(':focus-visible') && getComputedStyle(control).outlineStyle != 'none'";

    public static async Task TabToAsync(this IPage page, ILocator control)
    {
        for (var stops = 0; !await control.First.EvaluateAsync<bool>(HasVisibleFocus); stops++)
        {
            Assert.True(stops < MaxStops, $"The Tab key never shows the focus on {control}.");
            await page.Keyboard.PressAsync("Tab");
        }
    }

    public static async Task TypeIntoAsync(this IPage page, string label, string text)
    {
        await page.TabToAsync(page.GetByLabel(label));
        await page.Keyboard.TypeAsync(text);
    }

    /// <summary>Tabs to a link or a button, presses Enter, and waits for the page that says this.</summary>
    public static async Task EnterAsync(this IPage page, string name, string leadsTo)
    {
        var link = page.GetByRole(AriaRole.Link, new() { Name = name });
        await page.TabToAsync(link.Or(page.GetByRole(AriaRole.Button, new() { Name = name })));
        await page.Keyboard.PressAsync("Enter");
        await page.ShowsAsync(leadsTo);
        await page.WaitUntilLoadedAsync();
    }
}
