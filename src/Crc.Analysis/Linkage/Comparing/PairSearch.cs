using Crc.Analysis.Concurrency;

namespace Crc.Analysis.Linkage.Comparing;

/// <summary>Two records by their numbers in <see cref="EncodedRecords"/>, the lower first.</summary>
internal readonly record struct RecordPair(int First, int Second);

/// <summary>Finds the candidate pairs, in time and memory that grow in step with the number of records, whatever they hold.</summary>
internal static class PairSearch
{
    private const int MinPairsPerKey = 150_000;
    private const int PairsPerRecordAndKey = 2;

    // Keys are chosen as if their parts were independent. This is how far one may overrun before its largest blocks are cut short.
    private const int Overrun = 6;

    /// <returns>In order: the pairs that share a key and are plausible, and each copy with its original.</returns>
    public static RecordPair[] Find(
        EncodedRecords records, Func<int, int, bool> isPlausible, Action<double> report, CancellationToken cancellation)
    {
        var all = Enumerable.Range(0, records.Count);
        var originals = all.Where(record => records.OriginalOf(record) == record).ToArray();
        var pairsPerKey = Math.Max(MinPairsPerKey, (long)PairsPerRecordAndKey * originals.Length);
        var keys = BlockingKeys.Choose(records, originals, pairsPerKey);

        var found = all.Where(record => records.OriginalOf(record) != record).Select(copy => Pack(records.OriginalOf(copy), copy)).ToList();
        var done = 0;
        Parallel.ForEach(keys, Cores.OneThreadEach(cancellation), key =>
        {
            var pairs = PairsSharing(key, originals, Overrun * pairsPerKey, isPlausible, cancellation);
            lock (found)
            {
                found.AddRange(pairs);
                report((double)++done / keys.Count);
            }
        });

        found.Sort();
        var distinct = found.Where((pair, index) => index == 0 || pair != found[index - 1]);
        return [.. distinct.Select(pair => new RecordPair(High(pair), Low(pair)))];
    }

    private static List<long> PairsSharing(
        Func<int, ulong> key, int[] originals, long maxPairs, Func<int, int, bool> isPlausible, CancellationToken cancellation)
    {
        var keyed = new List<long>(originals.Length);
        foreach (var record in originals)
        {
            if (key(record) is not 0 and var hash)
            {
                keyed.Add(Pack((int)(hash >> 32), record));
            }
        }

        keyed.Sort();
        var window = Window(keyed, maxPairs);
        var pairs = new List<long>();
        for (var first = 0; first < keyed.Count; first++)
        {
            cancellation.ThrowIfCancellationRequested();
            var end = Math.Min(first + window + 1, keyed.Count);
            for (var second = first + 1; second < end && High(keyed[second]) == High(keyed[first]); second++)
            {
                if (isPlausible(Low(keyed[first]), Low(keyed[second])))
                {
                    pairs.Add(Pack(Low(keyed[first]), Low(keyed[second])));
                }
            }
        }

        return pairs;
    }

    /// <summary>
    /// How many of the following records in its block each record is compared with. That is all of them, unless it gives too many pairs.
    /// The block is then searched as a sorted neighbourhood, since neighbours are the most alike.
    /// </summary>
    private static int Window(List<long> keyed, long maxPairs)
    {
        for (var window = keyed.Count; ; window /= 2)
        {
            var pairs = 0L;
            for (int index = 1, earlier = 0; index < keyed.Count; index++)
            {
                earlier = High(keyed[index]) == High(keyed[index - 1]) ? earlier + 1 : 0;
                pairs += Math.Min(earlier, window);
            }

            if (pairs <= maxPairs)
            {
                return window;
            }
        }
    }

    private static long Pack(int high, int low) => ((long)high << 32) | (uint)low;

    private static int High(long packed) => (int)(packed >> 32);

    private static int Low(long packed) => (int)packed;
}
