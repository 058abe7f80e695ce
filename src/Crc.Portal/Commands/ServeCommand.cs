using System.CommandLine;
using Crc.Analysis;
using Crc.Data.Accounts;
using Crc.Portal.Hosting;

namespace Crc.Portal.Commands;

internal sealed class ServeCommand : Command
{
    private readonly InstallationOptions installation;
    private readonly Option<string> urls = Serving.UrlsOption();

    private readonly Option<string?> publicUrl = new("--public-url")
    {
        Description = "The address that people use, for links in invitations. Also CRC_PUBLIC_URL.",
        DefaultValueFactory = _ => InstallationOptions.Variable("CRC_PUBLIC_URL"),
    };

    public ServeCommand()
        : base("serve", "Run the portal.")
    {
        installation = new InstallationOptions(this);
        Add(urls);
        Add(publicUrl);
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var terminal = new Terminal(parsed);
        Uri? address = null;
        if (parsed.GetValue(publicUrl) is { } text && !(Uri.TryCreate(text, UriKind.Absolute, out address) && IsSiteRoot(address)))
        {
            return terminal.Refuse(new Refusal($"The public address '{text}' is not the root of a site. Write it like https://crc.example.org."));
        }

        var settings = installation.Settings(parsed, parsed.GetRequiredValue(urls)) with { PublicUrl = address };
        return await Serving.RunAsync(settings, terminal, prepare: null, app => AnnounceAsync(app, terminal), cancellation);
    }

    private static bool IsSiteRoot(Uri address) => address is { Scheme: "http" or "https", PathAndQuery: "/" };

    private static async Task AnnounceAsync(WebApplication app, Terminal terminal)
    {
        await using var scope = app.Services.CreateAsyncScope();
        var address = app.Services.GetRequiredService<PortalAddress>();
        await terminal.Output.WriteLineAsync($"CRC Portal is at {address.LinkTo("/")}");
        if (await scope.ServiceProvider.GetRequiredService<Invitations>().IssueForFirstAdministratorAsync() is { } token)
        {
            await terminal.Output.WriteLineAsync($"Create the administrator with this one-time link: {address.LinkTo($"/invitations/{token}")}");
        }
    }
}
