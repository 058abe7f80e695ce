using System.CommandLine;
using Crc.Data.Accounts;
using Crc.Portal.Hosting;

namespace Crc.Portal.Commands;

internal sealed class ServeCommand : Command
{
    private readonly Option<string> data = new("--data") { Description = "The data folder.", DefaultValueFactory = _ => "data" };
    private readonly Option<string> urls = new("--urls") { Description = "Where to listen.", DefaultValueFactory = _ => "http://127.0.0.1:5080" };

    public ServeCommand()
        : base("serve", "Run the portal.")
    {
        Add(data);
        Add(urls);
        SetAction(async parsed =>
        {
            await using var app = await PortalHost.CreateAsync(new PortalSettings(parsed.GetRequiredValue(data), parsed.GetRequiredValue(urls)));
            await app.StartAsync();
            await using var scope = app.Services.CreateAsyncScope();
            var token = await scope.ServiceProvider.GetRequiredService<Invitations>().IssueForFirstAdministratorAsync();
            new Terminal(parsed).Output.WriteLine(app.Services.GetRequiredService<PortalAddress>().LinkTo($"/invitations/{token}"));
            await app.WaitForShutdownAsync();
        });
    }
}
