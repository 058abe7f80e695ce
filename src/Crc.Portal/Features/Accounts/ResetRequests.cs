using System.Threading.Channels;
using Crc.Data.Accounts;
using Crc.Portal.Configuration;

namespace Crc.Portal.Features.Accounts;

/// <summary>Sends reset links in the background. Otherwise a request's duration would show whether the address has an account.</summary>
internal sealed partial class ResetRequests(
    IServiceScopeFactory scopes, AccountMail mail, PortalSettings settings, ILogger<ResetRequests> log) : BackgroundService
{
    private readonly Channel<string> addresses = Channel.CreateBounded<string>(1000);

    public void Add(string email) => addresses.Writer.TryWrite(email);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var language = settings.Language.Use();
        await foreach (var email in addresses.Reader.ReadAllAsync(stoppingToken))
        {
            try
            {
                await using var scope = scopes.CreateAsyncScope();
                if (await scope.ServiceProvider.GetRequiredService<PasswordResets>().RequestAsync(email) is var (account, token))
                {
                    await mail.SendResetAsync(account, token, PasswordResets.RequestedLifetime);
                }
            }
            catch (Exception failure)
            {
                // An exception that escaped would stop the whole portal.
                LogFailure(failure);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "A request for a new password could not be served.")]
    private partial void LogFailure(Exception failure);
}
