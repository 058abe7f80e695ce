using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>
/// Pairs from the most probable to the least; ties stay in the records' order. A copy and its original come before all others, so that
/// whatever a reviewer has said of one of them holds for both.
/// </summary>
internal sealed class RankedPairs
{
    private readonly RecordPair[] pairs;
    private readonly long[] order;

    public RankedPairs(EncodedRecords records, RecordPair[] pairs, double[] probabilities)
    {
        this.pairs = pairs;
        order = new long[pairs.Length];
        foreach (var (index, (first, second)) in pairs.Index())
        {
            order[index] = (records.OriginalOf(second) == first ? 0 : Rank(probabilities[index])) + index;
        }

        Array.Sort(order);
    }

    public IEnumerable<RecordPair> DownTo(double minProbability)
    {
        var last = Rank(minProbability) + int.MaxValue;
        return order.TakeWhile(entry => entry <= last).Select(entry => pairs[(int)entry]);
    }

    // The bits of a positive float sort as it does, and odds, unlike probabilities, stay distinct close to certainty.
    private static long Rank(double probability) =>
        (long)BitConverter.SingleToInt32Bits((float)Math.Max((1 - probability) / probability, float.Epsilon)) << 32;
}
