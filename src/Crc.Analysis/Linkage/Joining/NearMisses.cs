using Crc.Analysis.Concurrency;
using Crc.Analysis.Linkage.Scoring;

namespace Crc.Analysis.Linkage.Joining;

/// <summary>Finds one link for each two people who were left apart but might be one: that of their most probable pair of records.</summary>
internal sealed class NearMisses
{
    private const double MinWorthKeeping = 1e-5;
    private const double Faint = 0.01;

    private readonly RankedPairs pairs;
    private readonly Clustering clustering;
    private readonly bool thinsFaintLinks;

    // Each pair is filed under the lower of its two people, as the other person and then the pair's index.
    // A person's entries lie between their start and the next person's.
    private readonly int[] starts;
    private readonly long[] entries;

    private NearMisses(RankedPairs pairs, Clustering clustering, bool thinsFaintLinks)
    {
        this.pairs = pairs;
        this.clustering = clustering;
        this.thinsFaintLinks = thinsFaintLinks;
        var people = clustering.People.Number();
        var apart = pairs.FindAtLeast(MinWorthKeeping).Where(index => people[pairs[index].First] != people[pairs[index].Second]);

        starts = new int[people.Length + 1];
        foreach (var index in apart)
        {
            starts[Math.Min(people[pairs[index].First], people[pairs[index].Second])]++;
        }

        for (var person = 1; person < starts.Length; person++)
        {
            starts[person] += starts[person - 1];
        }

        entries = new long[starts[^1]];
        foreach (var index in apart)
        {
            var one = people[pairs[index].First];
            var other = people[pairs[index].Second];
            entries[--starts[Math.Min(one, other)]] = ((long)Math.Max(one, other) << 32) + index;
        }
    }

    /// <param name="thinsFaintLinks">
    /// Whether to keep only one faint link each time that their probabilities add up to <see cref="Faint"/>. That preserves the expected
    /// number of missed links, and saves holding millions.
    /// </param>
    /// <returns>In the order of their pairs' ranks.</returns>
    public static Link[] Find(RankedPairs pairs, Clustering clustering, bool thinsFaintLinks, CancellationToken cancellation)
    {
        var finder = new NearMisses(pairs, clustering, thinsFaintLinks);
        var found = Batches.Gather(finder.starts.Length - 1, finder.Weigh, cancellation);
        Array.Sort(Array.ConvertAll(found, miss => pairs.PlaceOf(miss.Pair)), found);
        return Batches.Compute(found.Length, rank => clustering.Describe(pairs[found[rank].Pair], found[rank].Probability), cancellation);
    }

    private List<Miss> Weigh(Batch people)
    {
        var misses = new List<Miss>();
        var carried = Faint / 2;
        foreach (var pair in FindBestPairs(people).Where(pair => clustering.People.CanJoin(pairs[pair].First, pairs[pair].Second)))
        {
            var probability = clustering.Probability(pairs[pair].First, pairs[pair].Second);
            if (!thinsFaintLinks || probability >= Faint)
            {
                misses.Add(new Miss(pair, probability));
            }
            else if ((carried += probability) >= Faint)
            {
                carried -= Faint;
                misses.Add(new Miss(pair, Faint));
            }
        }

        return misses;
    }

    private IEnumerable<int> FindBestPairs(Batch people)
    {
        for (var person = people.Start; person < people.End; person++)
        {
            var end = starts[person + 1];
            entries.AsSpan(starts[person]..end).Sort();
            for (var at = starts[person]; at < end;)
            {
                var other = entries[at] >> 32;
                var best = (int)entries[at];
                for (; at < end && entries[at] >> 32 == other; at++)
                {
                    best = pairs.PlaceOf((int)entries[at]) < pairs.PlaceOf(best) ? (int)entries[at] : best;
                }

                yield return best;
            }
        }
    }

    private readonly record struct Miss(int Pair, double Probability);
}
