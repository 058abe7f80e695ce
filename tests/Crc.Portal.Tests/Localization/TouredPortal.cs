using System.Text;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Crc.Portal.Tests.Mail;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Localization;

/// <summary>A portal in the pseudo-language, and all that it sent during a <see cref="Tour"/>.</summary>
public sealed class TouredPortal : IAsyncLifetime
{
    private TestProvider provider = null!;

    internal TestMailServer Mail { get; } = new();

    internal Recorder Recorder { get; } = new();

    internal TestPortal Portal { get; private set; } = null!;

    internal List<(Uri Address, IHtmlDocument Document)> Pages { get; } = [];

    public async ValueTask InitializeAsync()
    {
        provider = await TestProvider.StartAsync("work", UsersData.AnyText);
        var trusted = provider.Settings with { SecondFactorValues = ["mfa"] };
        Portal = await TestPortal.StartAsync(
            Database.Sqlite,
            builder =>
            {
                Mail.Configure(builder);
                Recorder.Configure(builder);
            },
            settings => settings with { Language = PseudoLanguage.Create(), IsDemo = true, Providers = [trusted] });
        await Tour.TakeAsync(Portal);

        var parser = new HtmlParser();
        Pages.AddRange(Sent("text/html").Select(page => (page.Address, parser.ParseDocument(Encoding.UTF8.GetString(page.Body)))));
    }

    public async ValueTask DisposeAsync()
    {
        await Portal.DisposeAsync();
        await provider.DisposeAsync();
        Mail.Dispose();
    }

    internal IEnumerable<Response> Sent(string contentType) =>
        Recorder.Responses.Where(response => response.ContentType?.Split(';')[0] == contentType);
}
