using Crc.Analysis.Concurrency;
using Crc.Analysis.Intervals;
using Crc.Analysis.Sampling;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Bayesian;

/// <summary>Runs several chains of the latent-class sampler side by side, and pools them.</summary>
internal static class LatentClasses
{
    public const int MinSweeps = 10_000;
    public const int MaxSweeps = 100_000_000;
    public const int Chains = 4;

    private const int DefaultSweeps = 1_000_000;

    /// <summary>A sweep's time grows with the occupied cells, so a table with more than this many gets fewer sweeps.</summary>
    private const int CellsAtFullLength = 32;

    /// <summary>Of each chain. Neighbouring sweeps are so alike that keeping more would add nothing.</summary>
    private const int MaxKept = 10_000;

    /// <summary>The share of each chain that is thrown away, because it still remembers where it started.</summary>
    private const double WarmUp = 0.1;

    /// <param name="sweeps">Of all the chains together. If null, as many as suit the table.</param>
    public static Posterior Of(CaptureTable table, int? sweeps, int seed, Confidence confidence, Workload work)
    {
        var occupied = Enumerable.Range(1, (1 << table.Lists.Count) - 1).Count(pattern => table.Count(pattern) > 0);
        var length = (sweeps ?? DefaultSweeps / Math.Clamp(occupied / CellsAtFullLength, 1, 20)) / Chains;
        var done = 0L;
        void Advance(int swept)
        {
            work.Cancellation.ThrowIfCancellationRequested();
            work.Report?.Invoke((double)Interlocked.Add(ref done, swept) / (length * Chains));
        }

        var chains = work.Silent().Map<int, double[]>(
            [.. Enumerable.Range(0, Chains)],
            batchSize: 1,
            () => chain => Run(new LatentClassChain(table, new RandomStream(seed, RandomUse.Chain, chain)), length, Advance));
        var sample = new Sample(chains.SelectMany(chain => chain));
        return new(BayesianMethod.LatentClasses, sample.Central(confidence), sample.Shape(confidence))
        {
            Convergence = Convergence.Of(chains, length * Chains),
        };
    }

    private static double[] Run(LatentClassChain chain, int length, Action<int> advance)
    {
        const int SweepsBetweenReports = 256;
        var counted = (int)((1 - WarmUp) * length);
        var spacing = (counted + MaxKept - 1) / MaxKept;
        var kept = new double[counted / spacing];
        for (var left = length - 1; left >= 0; left--)
        {
            var total = chain.Sweep();
            if (left % spacing == 0 && left / spacing < kept.Length)
            {
                kept[^(1 + (left / spacing))] = total;
            }

            if (left % SweepsBetweenReports == 0)
            {
                advance(SweepsBetweenReports);
            }
        }

        return kept;
    }
}
