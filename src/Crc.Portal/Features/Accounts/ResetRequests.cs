using System.Threading.Channels;
using Crc.Data.Accounts;

namespace Crc.Portal.Features.Accounts;

/// <summary>Sends reset links in the background. Otherwise a request's duration would show whether the address has an account.</summary>
internal sealed partial class ResetRequests(IServiceScopeFactory scopes, AccountMail mail, ILogger<ResetRequests> log) : BackgroundService
{
    private readonly Channel<Request> requests = Channel.CreateBounded<Request>(1000);

    public void Add(string email) => requests.Writer.TryWrite(new(email, Language.Current));

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await foreach (var (email, language) in requests.Reader.ReadAllAsync(stoppingToken))
        {
            using var _ = language.Use();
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

    private sealed record Request(string Email, Language Language);
}
