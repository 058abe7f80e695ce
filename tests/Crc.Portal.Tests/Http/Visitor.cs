using System.Net;
using Crc.Data.Accounts;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Http;

/// <summary>A browser without scripts: it keeps cookies and follows redirects.</summary>
internal sealed class Visitor(TestPortal portal)
{
    private static readonly SocketsHttpHandler Connections = new() { UseCookies = false, AllowAutoRedirect = false, UseProxy = false };
    private static readonly HttpClient Client = new(Connections);

    private readonly CookieContainer cookies = new();

    public Task<Page> GetAsync(string path) => SendAsync(HttpMethod.Get, path, null);

    /// <summary>Posts to any address with a valid antiforgery token, whether or not a page offers that form.</summary>
    public async Task<Page> PostAsync(string path, params (string Name, string Value)[] fields)
    {
        var token = (await GetAsync("/sign-in")).Document.QuerySelector("[name=__RequestVerificationToken]")!.GetAttribute("value")!;
        using var body = Page.Encode([.. fields, ("__RequestVerificationToken", token)]);
        return await SendAsync(HttpMethod.Post, path, body);
    }

    public async Task<Page> SendAsync(HttpMethod method, string path, HttpContent? body)
    {
        var address = new Uri(portal.Address, path);
        Assert.Equal(portal.Address.Authority, address.Authority);
        using var request = new HttpRequestMessage(method, address) { Content = body };
        request.Headers.TryAddWithoutValidation("Cookie", cookies.GetCookieHeader(address));
        using var response = await Client.SendAsync(request);
        foreach (var cookie in response.Headers.TryGetValues("Set-Cookie", out var set) ? set : [])
        {
            cookies.SetCookies(address, cookie);
        }

        return response.Headers.Location is { } next
            ? await GetAsync(next.OriginalString)
            : new Page(this, address, response, await response.Content.ReadAsByteArrayAsync());
    }
}

internal static class Visitors
{
    public static async Task<Visitor> SignInAsync(this TestPortal portal, Account account)
    {
        var visitor = new Visitor(portal);
        var page = await visitor.PostAsync("/sign-in", ("Email", account.Email!), ("Password", TestPortal.Password));
        Assert.NotEqual("/sign-in", page.Path);
        return visitor;
    }
}
