using System.CommandLine;
using Crc.Analysis;
using Crc.Data.Accounts;
using Crc.Portal.Configuration;
using Crc.Portal.Hosting;

namespace Crc.Portal.Commands;

internal sealed class ServeCommand : Command
{
    private readonly InstallationOptions installation;
    private readonly Option<string> urls = Serving.UrlsOption();

    private readonly Option<string?> publicUrl = new("--public-url")
    {
        Description = T("The address that people use, for links in e-mail. With https, cookies are secure. Also CRC_PUBLIC_URL."),
    };

    private readonly Option<NodeRole> role = new("--role")
    {
        Description = T("On PostgreSQL, a node can serve only pages (web) or run only jobs (worker)."),
        HelpName = "all|web|worker",
    };

    private readonly Option<string?> recover = new("--recover")
    {
        Description = T("Instead of serving: remove this account's authenticator app, and print a link to reset its password."),
        HelpName = T("e-mail"),
    };

    public ServeCommand()
        : base("serve", T("Run the portal."))
    {
        installation = new InstallationOptions(this);
        Add(urls);
        Add(publicUrl);
        Add(role);
        Add(recover);
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var terminal = new Terminal(parsed);
        var read = ReadSettings(parsed);
        if (read.IsRefused)
        {
            return terminal.Refuse(read.Refusal);
        }

        var settings = read.Value;
        return parsed.GetValue(recover) is { } email
            ? await AccountRecovery.RunAsync(settings, email, terminal)
            : await Serving.RunAsync(settings, terminal, prepare: null, app => AnnounceAsync(app, settings, terminal), cancellation);
    }

    private Outcome<PortalSettings> ReadSettings(ParseResult parsed)
    {
        Uri? address = null;
        if ((parsed.GetValue(publicUrl) ?? InstallationOptions.Variable("CRC_PUBLIC_URL")) is { } text
            && !(Uri.TryCreate(text, UriKind.Absolute, out address) && address is { Scheme: "http" or "https", PathAndQuery: "/" }))
        {
            return new WordedRefusal(T($"The public address '{text}' is not the root of a site. Write it like https://crc.example.org."));
        }

        var settings = installation.Settings(parsed, parsed.GetRequiredValue(urls)) with
        {
            PublicUrl = address,
            Role = parsed.GetValue(role),
        };
        return new SettingVariables(InstallationOptions.Variable).ApplyTo(settings);
    }

    private static async Task AnnounceAsync(WebApplication app, PortalSettings settings, Terminal terminal)
    {
        if (settings.Role == NodeRole.Worker)
        {
            await terminal.Output.WriteLineAsync(T($"A CRC Portal worker answers health checks at {app.Urls.First()}/"));
            return;
        }

        await using var scope = app.Services.CreateAsyncScope();
        var address = app.Services.GetRequiredService<PortalAddress>();
        await terminal.Output.WriteLineAsync(T($"CRC Portal is at {address.LinkTo("/")}"));
        if (await scope.ServiceProvider.GetRequiredService<Invitations>().IssueForFirstAdministratorAsync() is { } token)
        {
            var link = address.LinkTo($"/invitations/{token}");
            await terminal.Output.WriteLineAsync(T($"Create the administrator with this one-time link: {link}"));
            var keys = Path.GetFullPath(settings.KeysFolder);
            terminal.Note(T($"Copy the key ring in {keys} to a safe place: backups are useless without it."));
        }

        if (!settings.UsesHttps && !(settings.PublicUrl?.IsLoopback ?? app.Urls.All(url => new Uri(url).IsLoopback)))
        {
            terminal.Note(T("Other machines would reach this portal unencrypted. Put it behind HTTPS, and give --public-url https://…."));
        }
    }
}
