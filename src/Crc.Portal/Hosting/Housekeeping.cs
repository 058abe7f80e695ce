using Crc.Data.Closing;
using Crc.Data.Storage;
using Crc.Data.Submissions;
using Crc.Portal.Configuration;
using Crc.Portal.Features.Closing;
using Crc.Portal.Mail;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Hosting;

/// <summary>The portal's regular chores. Each is safe to repeat and to run on two nodes at once, so none needs a lock.</summary>
internal sealed partial class Housekeeping(
    IServiceScopeFactory scopes, PortalSettings settings, TimeProvider clock, ILogger<Housekeeping> log) : BackgroundService
{
    private static readonly TimeSpan TidyingInterval = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan LetterInterval = TimeSpan.FromSeconds(30);

    public async Task TidyAsync()
    {
        await DoAsync((RetentionKeeper retention) => retention.KeepAsync());
        await DoAsync((StudyClosing closing) => closing.DeleteIdentifiersAsync());
        await DoAsync((Uploads uploads) => uploads.DeleteExpiredAsync(CancellationToken.None));
        await DoAsync((PortalDb db) => DeleteExpiredAsync(db));
        await DoAsync((PortalDb db) => db.ScrubIfDueAsync());
    }

    public Task RetryLettersAsync(CancellationToken stopping) => DoAsync((Outbox outbox) => outbox.RetryDueAsync(stopping));

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => Task.WhenAll(
        RepeatAsync(TidyingInterval, TidyAsync, stoppingToken),
        RepeatAsync(LetterInterval, () => RetryLettersAsync(stoppingToken), stoppingToken));

    private static async Task RepeatAsync(TimeSpan interval, Func<Task> chores, CancellationToken stopping)
    {
        using var timer = new PeriodicTimer(interval);
        using var stop = stopping.Register(timer.Dispose);
        do
        {
            await chores();
        }
        while (await timer.WaitForNextTickAsync(CancellationToken.None));
    }

    private async Task DeleteExpiredAsync(PortalDb db)
    {
        var now = clock.Now();
        await db.Sessions.Where(session => session.ExpiresAt <= now).ExecuteDeleteAsync();
        await db.UnsavedForms.Where(form => form.ExpiresAt <= now).ExecuteDeleteAsync();
        await db.PasswordResets.Where(reset => reset.ExpiresAt <= now).ExecuteDeleteAsync();
    }

    private async Task DoAsync<TService>(Func<TService, Task> chore)
        where TService : notnull
    {
        using var language = settings.Language.Use();
        try
        {
            await using var scope = scopes.CreateAsyncScope();
            await chore(scope.ServiceProvider.GetRequiredService<TService>());
        }
        catch (Exception failure)
        {
            // An exception that escaped would stop the whole portal.
            LogFailure(failure, typeof(TService).Name);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Housekeeping by {Service} failed, and will be tried again.")]
    private partial void LogFailure(Exception failure, string service);
}
