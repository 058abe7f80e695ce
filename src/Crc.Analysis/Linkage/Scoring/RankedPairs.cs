using Crc.Analysis.Concurrency;
using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>
/// Pairs from the most probable to the least; ties stay in the records' order. A copy and its original come before all others, so that
/// whatever a reviewer has said of one of them holds for both.
/// </summary>
/// <param name="pairs">In the records' order.</param>
/// <param name="probabilityOf">Takes an index into the pairs.</param>
internal sealed class RankedPairs(EncodedRecords records, RecordPair[] pairs, Func<int, double> probabilityOf)
{
    private readonly int[] ranks = Batches.Compute(pairs.Length, index => records.IsCopy(pairs[index]) ? 0 : Rank(probabilityOf(index)));

    public int Count => pairs.Length;

    /// <summary>By the records' order, not by rank.</summary>
    public RecordPair this[int index] => pairs[index];

    /// <summary>A number that is lower for a pair that is ranked higher.</summary>
    public long PlaceOf(int index) => ((long)ranks[index] << 32) + index;

    /// <summary>The indexes of the pairs that are at least so probable, in the records' order.</summary>
    public IEnumerable<int> FindAtLeast(double minProbability)
    {
        var last = Rank(minProbability);
        return Enumerable.Range(0, pairs.Length).Where(index => ranks[index] <= last);
    }

    /// <summary>The pairs that are at least so probable, by rank.</summary>
    public RecordPair[] DownTo(double minProbability)
    {
        var places = FindAtLeast(minProbability).Select(PlaceOf).ToArray();
        Array.Sort(places);
        return Batches.Compute(places.Length, rank => pairs[(int)places[rank]]);
    }

    // The bits of a positive float sort as it does, and odds, unlike probabilities, stay distinct close to certainty.
    private static int Rank(double probability) =>
        BitConverter.SingleToInt32Bits((float)Math.Max((1 - probability) / probability, float.Epsilon));
}
