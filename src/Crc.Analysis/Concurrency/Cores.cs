namespace Crc.Analysis.Concurrency;

/// <summary>A parallel loop without a limit takes every thread that the pool will give, and the portal's pages then wait.</summary>
internal static class Cores
{
    public static ParallelOptions OneThreadEach(CancellationToken cancellation = default) =>
        new() { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };
}
