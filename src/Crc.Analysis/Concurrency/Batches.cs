namespace Crc.Analysis.Concurrency;

/// <summary>The items from one index up to, but not including, another.</summary>
internal readonly record struct Batch(int Start, int End);

/// <summary>
/// Shares a loop over millions of cheap items between the cores. Batches have a fixed size and results keep their order, so nothing
/// depends on how many cores there are. A loop of one batch stays on the caller's thread.
/// </summary>
internal static class Batches
{
    private const int DefaultSize = 2048;

    public static void Run(int count, Action<Batch> run, CancellationToken cancellation = default) =>
        Run(count, DefaultSize, run, cancellation);

    /// <summary>One result for each batch.</summary>
    public static T[] Map<T>(int count, Func<Batch, T> map, CancellationToken cancellation = default) =>
        Map(count, DefaultSize, map, cancellation);

    /// <inheritdoc cref="Map{T}(int, Func{Batch, T}, CancellationToken)"/>
    public static T[] Map<T>(int count, int size, Func<Batch, T> map, CancellationToken cancellation = default)
    {
        var results = new T[CountBatches(count, size)];
        Run(count, size, batch => results[batch.Start / size] = map(batch), cancellation);
        return results;
    }

    /// <summary>One result for each item.</summary>
    public static T[] Compute<T>(int count, Func<int, T> resultAt, CancellationToken cancellation = default)
    {
        var results = new T[count];
        Run(count, Fill, cancellation);
        return results;

        void Fill(Batch batch)
        {
            for (var index = batch.Start; index < batch.End; index++)
            {
                results[index] = resultAt(index);
            }
        }
    }

    /// <summary>The results of all the batches, one after another.</summary>
    public static T[] Gather<T>(int count, Func<Batch, List<T>> find, CancellationToken cancellation = default)
    {
        var found = Map(count, batch => find(batch).ToArray(), cancellation);
        var all = new T[found.Sum(part => part.Length)];
        var filled = 0;
        foreach (var part in found)
        {
            part.CopyTo(all, filled);
            filled += part.Length;
        }

        return all;
    }

    private static int CountBatches(int count, int size) => (count + size - 1) / size;

    private static void Run(int count, int size, Action<Batch> run, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (count > size)
        {
            Parallel.For(0, CountBatches(count, size), Cores.OneThreadEach(cancellation), number =>
                run(new Batch(number * size, Math.Min((number + 1) * size, count))));
        }
        else if (count > 0)
        {
            run(new Batch(0, count));
        }
    }
}
