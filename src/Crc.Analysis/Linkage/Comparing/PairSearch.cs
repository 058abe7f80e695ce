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
        var originals = Enumerable.Range(0, records.Count).Where(record => records.OriginalOf(record) == record).ToArray();
        var pairsPerKey = Math.Max(MinPairsPerKey, (long)PairsPerRecordAndKey * originals.Length);
        var keys = BlockingKeys.Choose(records, originals, pairsPerKey);
        var blocks = Batches.Map(
            keys.Count, size: 1, key => new Blocks(keys[key.Start], records.Count, originals, Overrun * pairsPerKey), cancellation);

        var done = 0;
        return Batches.Gather(records.Count, SearchAndReport, cancellation);

        List<RecordPair> SearchAndReport(Batch batch)
        {
            var pairs = ListPairs(records, blocks, batch);
            _ = records.Preload(pairs);
            pairs.RemoveAll(pair => !records.IsCopy(pair) && !isPlausible(pair.First, pair.Second));
            report((double)Interlocked.Add(ref done, batch.End - batch.Start) / records.Count);
            return pairs;
        }
    }

    /// <summary>Taking the records in order, and all the keys together, reads memory in order and compares each pair only once.</summary>
    private static List<RecordPair> ListPairs(EncodedRecords records, Blocks[] blocks, Batch batch)
    {
        var pairs = new List<RecordPair>();
        var partners = new List<int>();
        for (var record = batch.Start; record < batch.End; record++)
        {
            for (var copy = record + 1; copy < records.Count && records.OriginalOf(copy) == record; copy++)
            {
                pairs.Add(new RecordPair(record, copy));
            }

            partners.Clear();
            foreach (var ofKey in blocks)
            {
                ofKey.AddPartners(record, partners);
            }

            partners.Sort();
            for (var index = 0; index < partners.Count; index++)
            {
                if (index == 0 || partners[index] != partners[index - 1])
                {
                    pairs.Add(new RecordPair(record, partners[index]));
                }
            }
        }

        return pairs;
    }
}
