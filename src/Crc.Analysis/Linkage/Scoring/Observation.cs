using System.Runtime.InteropServices;
using Crc.Analysis.Concurrency;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>Candidate pairs as EM sees them. Their m depends on their pattern, and their u also on how common their values are.</summary>
/// <param name="Cell">Their pair of lists, from <see cref="MatchPriors.CellOf"/>.</param>
/// <param name="Pairs">How many pairs it stands for. It is 0 for a pair that takes no part in the estimation.</param>
internal readonly record struct Observation(int Pattern, int Cell, int Pairs, Evidence InverseU)
{
    private const int PairsInBatch = 1 << 17;

    // This leaves a float its exponent and one binary place, so the values in a pool are within half as much again of each other.
    private const int BitsDropped = 22;

    /// <summary>
    /// Weak identifiers give millions of pairs and need a hundred rounds of EM. Pairs that differ only slightly in u are therefore
    /// pooled, with their mean. A pair's probability is nearly linear in 1/u over so short a range, so the sums hardly change.
    /// </summary>
    public static Observation[] Pool(int pairs, Func<int, Observation> observe, CancellationToken cancellation)
    {
        var batches = Batches.Map(
            pairs, PairsInBatch, batch => Pool(Enumerable.Range(batch.Start, batch.End - batch.Start).Select(observe)), cancellation);
        return Pool(batches.SelectMany(pools => pools));
    }

    private static Observation[] Pool(IEnumerable<Observation> observations)
    {
        var pools = new Dictionary<(int Pattern, int Cell, long Steps), Observation>();
        foreach (var observation in observations.Where(observation => observation.Pairs > 0))
        {
            var key = (observation.Pattern, observation.Cell, FindSteps(observation.InverseU));
            ref var pool = ref CollectionsMarshal.GetValueRefOrAddDefault(pools, key, out var exists);
            pool = exists ? pool.Merge(observation) : observation;
        }

        return [.. pools.Values];
    }

    private static long FindSteps(Evidence evidence) =>
        (FindStep(evidence.Household) << 48) | (FindStep(evidence.Twin) << 32) | (FindStep(evidence.Personal) << 16)
        | FindStep(evidence.FamilyNumber);

    private static long FindStep(double factor) => BitConverter.SingleToInt32Bits((float)factor) >> BitsDropped;

    private Observation Merge(Observation other) =>
        this with { Pairs = Pairs + other.Pairs, InverseU = InverseU.Towards(other.InverseU, (double)other.Pairs / (Pairs + other.Pairs)) };
}
