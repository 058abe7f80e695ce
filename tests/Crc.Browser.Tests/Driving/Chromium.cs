using Crc.Browser.Tests.Driving;
using Crc.Data.Accounts;
using Crc.Tests.Support;
using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Chromium))]

namespace Crc.Browser.Tests.Driving;

/// <summary>The system's Chromium, started once for all journeys.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> started = new(StartAsync);

    public async ValueTask DisposeAsync()
    {
        if (started is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            var (driver, browser) = await started.Value;
            await browser.DisposeAsync();
            driver.Dispose();
        }
    }

    /// <summary>A window with cookies of its own: one person at one computer.</summary>
    internal async Task<IPage> OpenAsync(TestPortal portal, bool runsScripts = true, string locale = "en-GB")
    {
        var (_, browser) = await started.Value;
        var window = await browser.NewContextAsync(new()
        {
            BaseURL = portal.Address.AbsoluteUri,
            ViewportSize = PageChecks.Desktop,
            JavaScriptEnabled = runsScripts,
            Locale = locale,
        });
        window.SetDefaultTimeout(60_000);
        return await window.NewPageAsync();
    }

    internal async Task<IPage> SignInAsync(TestPortal portal, Account account, bool runsScripts = true)
    {
        var page = await OpenAsync(portal, runsScripts);
        await page.GotoAsync("/sign-in");
        await page.GetByLabel("E-mail address").FillAsync(account.Email!);
        await page.GetByLabel("Password").FillAsync(TestPortal.Password);
        await page.PressButtonAsync("Sign in");
        return page;
    }

    private static async Task<(IPlaywright, IBrowser)> StartAsync()
    {
        var executable = Prerequisite.Require("CRC_TEST_CHROMIUM", "Chromium");
        Assertions.SetDefaultExpectTimeout(60_000);
        var driver = await Playwright.CreateAsync();
        var options = new BrowserTypeLaunchOptions { ExecutablePath = executable, Args = ["--disable-quic", "--disable-gpu"] };
        return (driver, await driver.Chromium.LaunchAsync(options));
    }
}
