using System.Net;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Hosting;

public sealed class ProxyTests
{
    [Fact]
    public async Task With_an_https_address_cookies_are_secure_and_plain_visits_are_sent_there()
    {
        await using var portal = await TestPortal.StartAsync(
            Database.Sqlite, change: usual => usual with { PublicUrl = new("https://crc.example.org") });
        var visitor = new Visitor(portal) { FollowsRedirects = false, Headers = { ["Host"] = "forged.example" } };

        Assert.Equal("/sign-in?next=%2Faccount", (await visitor.GetAsync("/account")).Header("Location"));
        var signedIn = await visitor.TrySignInAsync(await portal.AddAccountAsync("Visitor"));
        Assert.Matches("__Host-crc.session=[^;]+; path=/; secure; samesite=lax; httponly", signedIn.Header("Set-Cookie"));
        Assert.StartsWith("max-age=31536000", signedIn.Header("Strict-Transport-Security"));

        visitor.Headers["X-Forwarded-Proto"] = "https";
        Assert.Equal(HttpStatusCode.OK, (await visitor.GetAsync("/account")).Status);
        visitor.Headers["X-Forwarded-Proto"] = "http";
        Assert.Equal("https://crc.example.org/account?a=1", (await visitor.GetAsync("/account?a=1")).Header("Location"));
    }
}
