using System.Numerics;

namespace Crc.Analysis.Tables;

/// <summary>Sets of lists or of stratum variables held as bit masks, for the inner loops of the models.</summary>
internal static class Bits
{
    public static int Count(int mask) => BitOperations.PopCount((uint)mask);

    public static int First(int mask) => BitOperations.TrailingZeroCount(mask);

    public static int Last(int mask) => BitOperations.Log2((uint)mask);

    public static IEnumerable<int> Members(int mask)
    {
        for (; mask != 0; mask &= mask - 1)
        {
            yield return First(mask);
        }
    }

    public static IEnumerable<int> SubsetsOf(int mask)
    {
        for (var subset = mask; subset != 0; subset = (subset - 1) & mask)
        {
            yield return subset;
        }

        yield return 0;
    }

    /// <summary>Every pair, in column order: 1–2, 1–3, …, 2–3, ….</summary>
    public static IEnumerable<int> Pairs(int lists)
    {
        for (var first = 0; first < lists; first++)
        {
            for (var second = first + 1; second < lists; second++)
            {
                yield return (1 << first) | (1 << second);
            }
        }
    }
}
