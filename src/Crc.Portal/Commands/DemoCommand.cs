using System.CommandLine;
using Crc.Portal.Configuration;
using Crc.Portal.Demo;

namespace Crc.Portal.Commands;

internal sealed class DemoCommand : Command
{
    private readonly Option<string> data = new("--data") { Description = T("The demo's folder."), DefaultValueFactory = _ => "demo-data" };
    private readonly Option<string> urls = Serving.UrlsOption();

    public DemoCommand()
        : base("demo", T("Run the portal with demonstration studies and accounts."))
    {
        Add(data);
        Add(urls);
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var terminal = new Terminal(parsed);
        var demo = new DemoInstallation(parsed.GetRequiredValue(data));
        var isNew = !demo.IsFilled;
        if (isNew)
        {
            try
            {
                demo.Clear();
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                return terminal.Refuse(
                    new WordedRefusal(T($"The demo's folder cannot be used: {failure.Message} Choose another with --data.")));
            }

            terminal.Note(T("Running the demonstration studies. This happens only once."));
        }

        var settings = new PortalSettings(demo.DataFolder, parsed.GetRequiredValue(urls)) { IsDemo = true };
        Func<WebApplication, Task>? fill = isNew ? app => demo.FillAsync(app.Services) : null;
        return await Serving.RunAsync(settings, terminal, fill, app => AnnounceAsync(app, demo, terminal), cancellation);
    }

    private static Task AnnounceAsync(WebApplication app, DemoInstallation demo, Terminal terminal)
    {
        var address = app.Services.GetRequiredService<PortalAddress>().LinkTo("/");
        string[] lines =
        [
            T($"The CRC Portal demo is at {address}"),
            "",
            .. demo.Accounts.Select(account => $"  {account.Role,-14} {account.Email,-27} {account.Password}"),
            "",
            T($"Sign in as the coordinator to see the most. These accounts are also in {demo.AccountsFile}"),
            T($"Lists to upload to the open study are in {demo.SamplesFolder}"),
            T("Press Ctrl+C to stop."),
        ];
        return terminal.Output.WriteLineAsync(string.Join(Environment.NewLine, lines));
    }
}
