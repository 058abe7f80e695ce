using System.Threading.RateLimiting;

namespace Crc.Portal.Features.Submissions;

/// <summary>Reads one list on each core. More at once would finish no sooner, and would slow every page and fill memory.</summary>
internal sealed class ReadingTurns : IDisposable
{
    private readonly ConcurrencyLimiter cores = new(new() { PermitLimit = Environment.ProcessorCount, QueueLimit = int.MaxValue });

    /// <returns>The turn, which ends when it is first disposed of.</returns>
    public async Task<IDisposable> WaitAsync(CancellationToken cancellation) => await cores.AcquireAsync(1, cancellation);

    public void Dispose() => cores.Dispose();
}
