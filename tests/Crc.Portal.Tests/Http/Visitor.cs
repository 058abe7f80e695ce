using System.Net;
using Crc.Data.Accounts;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Http;

/// <summary>A browser without scripts: it keeps cookies and follows redirects.</summary>
internal sealed class Visitor(Uri site)
{
    private static readonly SocketsHttpHandler Connections = new() { UseCookies = false, AllowAutoRedirect = false, UseProxy = false };
    private static readonly HttpClient Client = new(Connections) { Timeout = Eventually.Patience };

    private readonly CookieContainer cookies = new();
    private (string? Cookies, string Token) antiforgery = (null, "");

    public Visitor(TestPortal portal)
        : this(portal.Address)
    {
    }

    /// <summary>Cookies do not depend on the port, so changing this is like being sent to another node.</summary>
    public Uri Site { get; set; } = site;

    /// <summary>Sent with every request, as by a proxy on the way.</summary>
    public Dictionary<string, string> Headers { get; } = [];

    public bool FollowsRedirects { get; set; } = true;

    public string Cookies => cookies.GetCookieHeader(AsBrowsed(Site));

    /// <summary>As when the browser is closed and restores its tabs, or its cookies are cleared.</summary>
    public void ForgetCookie(string name) =>
        cookies.GetAllCookies().Single(cookie => cookie.Name.EndsWith(name, StringComparison.Ordinal)).Expired = true;

    public Task<Page> GetAsync(string path) => SendAsync(HttpMethod.Get, path, null);

    /// <summary>Posts to any address with a valid antiforgery token, whether or not a page offers that form.</summary>
    public async Task<Page> PostAsync(string path, params (string Name, string Value)[] fields)
    {
        // A token holds for as long as the cookies stay the same.
        if (Cookies != antiforgery.Cookies)
        {
            var field = (await GetAsync("/sign-in")).Document.QuerySelector("[name=__RequestVerificationToken]")!;
            antiforgery = (Cookies, field.GetAttribute("value")!);
        }

        using var body = Page.Encode([.. fields, ("__RequestVerificationToken", antiforgery.Token)]);
        return await SendAsync(HttpMethod.Post, path, body);
    }

    public Task<Page> TrySignInAsync(Account account, string password = TestPortal.Password) =>
        PostAsync("/sign-in", ("Email", account.Email!), ("Password", password));

    public async Task<Page> SendAsync(HttpMethod method, string path, HttpContent? body)
    {
        var address = new Uri(Site, path);
        Assert.Equal(Site.Authority, address.Authority);
        using var request = new HttpRequestMessage(method, address) { Content = body };
        foreach (var (name, value) in Headers.UnionBy([new("Cookie", Cookies)], header => header.Key))
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }

        using var response = await Client.SendAsync(request);
        foreach (var cookie in response.Headers.TryGetValues("Set-Cookie", out var set) ? set : [])
        {
            cookies.SetCookies(AsBrowsed(address), cookie);
        }

        return FollowsRedirects && response.Headers.Location is { } next
            ? await GetAsync(next.OriginalString)
            : new Page(this, address, response, await response.Content.ReadAsByteArrayAsync());
    }

    /// <summary>As if through a proxy that adds HTTPS, so that secure cookies are sent too.</summary>
    private static Uri AsBrowsed(Uri address) => new UriBuilder(address) { Scheme = Uri.UriSchemeHttps }.Uri;
}

internal static class Visitors
{
    public static Task<Visitor> SignInAsync(this TestPortal portal, Account account) => portal.Address.SignInAsync(account);

    public static async Task<Visitor> SignInAsync(this Uri site, Account account)
    {
        var visitor = new Visitor(site);
        Assert.NotEqual("/sign-in", (await visitor.TrySignInAsync(account)).Path);
        return visitor;
    }
}
