using System.Buffers;
using System.Numerics;

namespace Crc.Analysis.Linkage.Comparing;

/// <summary>The records that share each value of one blocking key, as chains that lead from a record to the later ones.</summary>
internal sealed class Blocks
{
    // The first record never follows another, so its number can end a chain.
    private const int None = 0;

    private readonly int[] next;
    private readonly int window;

    /// <param name="originals">The records to block, in order.</param>
    /// <param name="maxPairs">Beyond this, the largest blocks are cut short.</param>
    public Blocks(Func<int, ulong> key, int records, int[] originals, long maxPairs)
    {
        next = new int[records];
        Chain(key, originals);
        window = FindWindow(maxPairs);
    }

    /// <summary>Adds the later records of its block with which a record is to be compared.</summary>
    public void AddPartners(int record, List<int> partners)
    {
        var partner = next[record];
        for (var taken = 0; partner != None && taken < window; taken++)
        {
            partners.Add(partner);
            partner = next[partner];
        }
    }

    /// <summary>Goes backwards, with the latest record of each block in an open-addressed table. That is quicker than sorting.</summary>
    private void Chain(Func<int, ulong> key, int[] originals)
    {
        // The hashes come first, in a loop of their own, so that the next loop can wait for several slots at once.
        foreach (var record in originals)
        {
            next[record] = (int)(key(record) >> 32);
        }

        var slots = (int)BitOperations.RoundUpToPowerOf2((uint)(originals.Length + (originals.Length / 2) + 1));
        var latest = ArrayPool<Slot>.Shared.Rent(slots);
        Array.Clear(latest, 0, slots);
        for (var index = originals.Length - 1; index >= 0; index--)
        {
            var record = originals[index];
            if (next[record] is not 0 and var hash)
            {
                var slot = hash & (slots - 1);
                while (latest[slot].Record != None && latest[slot].Hash != hash)
                {
                    slot = (slot + 1) & (slots - 1);
                }

                next[record] = latest[slot].Record;
                latest[slot] = new Slot(hash, record);
            }
        }

        ArrayPool<Slot>.Shared.Return(latest);
    }

    /// <summary>
    /// How many of the following records in its block each record is compared with. That is all of them, unless it gives too many pairs.
    /// The block is then searched as a sorted neighbourhood, since neighbours are the most alike.
    /// </summary>
    private int FindWindow(long maxPairs)
    {
        var following = new int[next.Length];
        for (var record = next.Length - 1; record >= 0; record--)
        {
            following[record] = next[record] == None ? 0 : following[next[record]] + 1;
        }

        for (var size = next.Length; ; size /= 2)
        {
            var pairs = 0L;
            foreach (var count in following)
            {
                pairs += Math.Min(count, size);
            }

            if (pairs <= maxPairs)
            {
                return size;
            }
        }
    }

    private readonly record struct Slot(int Hash, int Record);
}
