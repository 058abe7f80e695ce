namespace Crc.Analysis.Concurrency;

/// <summary>How a piece of work is run: where it reports, what stops it, and whether it may use every core.</summary>
/// <param name="Report">Takes the share done, from 0 to 1. It may be called from any thread.</param>
/// <param name="OneThread">True when the caller already runs many such pieces of work in parallel.</param>
internal sealed record Workload(Action<double>? Report = null, bool OneThread = false, CancellationToken Cancellation = default)
{
    /// <summary>The part of this work that lies between two shares of it.</summary>
    public Workload Part(double from, double to) =>
        this with { Report = Report is null ? null : done => Report(from + ((to - from) * done)) };

    /// <summary>This work in parts that follow each other, each taking a share in proportion to its weight.</summary>
    public Workload[] Stages(params double[] weights) =>
        [.. weights.Select((_, stage) => Part(weights[..stage].Sum() / weights.Sum(), weights[..(stage + 1)].Sum() / weights.Sum()))];

    public Workload Silent() => this with { Report = null };

    /// <summary>
    /// Maps items in batches, each with a worker of its own. A worker may keep state from one item to the next. Batches have a fixed
    /// size, so that state, and with it the result, is the same on any number of cores.
    /// </summary>
    public TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, int batchSize, Func<Func<TItem, TResult>> newWorker)
    {
        var results = new TResult[items.Count];
        var batches = (items.Count + batchSize - 1) / batchSize;
        var finished = 0;
        void RunBatch(int batch)
        {
            var worker = newWorker();
            for (var index = batch * batchSize; index < Math.Min(items.Count, (batch + 1) * batchSize); index++)
            {
                Cancellation.ThrowIfCancellationRequested();
                results[index] = worker(items[index]);
            }

            Report?.Invoke((double)Interlocked.Increment(ref finished) / batches);
        }

        if (OneThread || batches < 2)
        {
            for (var batch = 0; batch < batches; batch++)
            {
                RunBatch(batch);
            }
        }
        else
        {
            Parallel.For(0, batches, Cores.OneThreadEach(Cancellation), RunBatch);
        }

        return results;
    }
}
