using System.Threading.RateLimiting;

namespace Crc.Portal.Features.Submissions;

/// <summary>
/// Reads lists of one size on at most half the cores. When many arrive at once, the rest wait, so that pages do not. Each size has a
/// queue of its own, so that no list waits for one that is many times as large.
/// </summary>
internal sealed class ReadingTurns : IDisposable
{
    private const int SmallBytes = 1 << 20;
    private const int MediumBytes = 10 << 20;

    private readonly ConcurrencyLimiter small = CreateQueue();
    private readonly ConcurrencyLimiter medium = CreateQueue();
    private readonly ConcurrencyLimiter large = CreateQueue();

    public static int AtOnce => Math.Max(1, Environment.ProcessorCount / 2);

    /// <returns>The turn, which ends when it is first disposed of.</returns>
    public async Task<IDisposable> WaitAsync(long fileBytes, CancellationToken cancellation) =>
        await (fileBytes <= SmallBytes ? small : fileBytes <= MediumBytes ? medium : large).AcquireAsync(1, cancellation);

    public void Dispose()
    {
        small.Dispose();
        medium.Dispose();
        large.Dispose();
    }

    private static ConcurrencyLimiter CreateQueue() => new(new() { PermitLimit = AtOnce, QueueLimit = int.MaxValue });
}
