using System.Net;
using System.Text.RegularExpressions;

namespace Crc.Benchmarks.Load;

/// <summary>One person's browser. It throws on any answer but the one that they expect.</summary>
/// <param name="pages">What they look at. For a contact, the first is their agency's own page.</param>
internal sealed partial class LoadUser(string email, string[] pages) : IDisposable
{
    public const string Password = "a benchmark's password";

    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false }) { Timeout = TimeSpan.FromMinutes(5) };

    public string[] Pages => pages;

    public async Task SignInAsync(Uri site)
    {
        client.BaseAddress = site;
        Expect(await PostAsync(await GetAsync("/sign-in"), null, ("Email", email), ("Password", Password)), "Sign out");
    }

    public Task<Reply> GetAsync(string path) => ReadAsync(client.GetAsync(path));

    public async Task SubmitAsync(byte[] list)
    {
        var home = await GetAsync(pages[0]);
        using var upload = new MultipartFormDataContent { { new ByteArrayContent(list), "Form.File", "list.csv" } };
        foreach (var (name, value) in FieldsOf(home))
        {
            upload.Add(new StringContent(value), name);
        }

        var check = await PostAsync(await ReadAsync(client.PostAsync(home.Path, upload)), null);
        Expect(await PostAsync(check, check.Path.Replace("/check", "/confirm")), "The list is submitted");
    }

    public async Task RunJobAsync(string path)
    {
        var page = await PostAsync(await GetAsync(path), null);
        for (; page.Html.Contains("<progress"); page = await GetAsync(page.Path))
        {
            await Task.Delay(250);
        }

        Expect(page, "Linkage took");
    }

    public void Dispose() => client.Dispose();

    private static void Expect(Reply page, string text)
    {
        if (!page.Html.Contains(text))
        {
            throw new InvalidOperationException($"{page.Path} does not say '{text}'.");
        }
    }

    private static async Task<Reply> ReadAsync(Task<HttpResponseMessage> sending)
    {
        using var response = (await sending).EnsureSuccessStatusCode();
        return new Reply(response.RequestMessage!.RequestUri!.AbsolutePath, await response.Content.ReadAsStringAsync());
    }

    /// <summary>The hidden fields and chosen options of all the page's forms, which is enough for these few.</summary>
    private static IEnumerable<(string Name, string Value)> FieldsOf(Reply page) => Field().Matches(page.Html)
        .Select(field => (Name: field.Groups["name"].Value, Value: WebUtility.HtmlDecode(field.Groups["value"].Value)))
        .Distinct();

    [GeneratedRegex("""
        <input (?=[^>]*type="hidden") (?=[^>]*name="(?<name>[^"]+)") [^>]*value="(?<value>[^"]*)"
        | <select [^>]*name="(?<name>[^"]+)" ((?!</select).)*? value="(?<value>[^"]*)" \s+ selected
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline)]
    private static partial Regex Field();

    private async Task<Reply> PostAsync(Reply form, string? action, params (string Name, string Value)[] typed)
    {
        var fields = FieldsOf(form).Concat(typed).Select(field => KeyValuePair.Create(field.Name, field.Value));
        using var body = new FormUrlEncodedContent(fields);
        return await ReadAsync(client.PostAsync(action ?? form.Path, body));
    }

    internal sealed record Reply(string Path, string Html);
}
