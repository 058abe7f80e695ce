using System.Data.Common;
using Crc.Data.Submissions;

namespace Crc.Portal.Features.Submissions;

/// <summary>Deletes the files of people who walked away before confirming.</summary>
internal sealed partial class UploadSweeper(IServiceScopeFactory scopes, TimeProvider clock, ILogger<UploadSweeper> log) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromMinutes(10), clock);
        do
        {
            try
            {
                await using var scope = scopes.CreateAsyncScope();
                await scope.ServiceProvider.GetRequiredService<Uploads>().DeleteExpiredAsync(stoppingToken);
            }
            catch (Exception failure) when (failure is DbException || failure.InnerException is DbException)
            {
                LogFailure(failure.Message);
            }
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    [LoggerMessage(LogLevel.Warning, "Abandoned uploads could not be deleted, and will be tried again: {Cause}")]
    private partial void LogFailure(string cause);
}
