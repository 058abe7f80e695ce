using Crc.Analysis.Tables;

namespace Crc.Analysis.Shrinkage;

/// <summary>A table without strata, as the shrinkage model sees it.</summary>
internal sealed class ShrinkageTable
{
    /// <summary>Beyond this many lists the three-way terms would be most of the work, and each would rest on hardly anybody.</summary>
    public const int MaxListsWithTriples = 6;

    /// <param name="counts">By capture pattern. They need not be whole, since they may be means over linkages.</param>
    /// <param name="offsets">What is added to the logarithm of each cell's mean. It is −∞ for a structural zero.</param>
    /// <param name="relations">By the pair's capture pattern.</param>
    public ShrinkageTable(double[] counts, double[]? offsets = null, IReadOnlyDictionary<int, PairRelation>? relations = null)
    {
        Counts = counts;
        Offsets = offsets ?? new double[counts.Length];
        Relations = relations ?? new Dictionary<int, PairRelation>();
        Lists = Bits.Last(counts.Length);
        Observed = counts.Sum();
        Pairs = [.. Bits.Pairs(Lists)];
        var triples = Enumerable.Range(0, Lists <= MaxListsWithTriples ? counts.Length : 0).Where(mask => Bits.Count(mask) == 3);
        Terms = [.. Enumerable.Range(0, Lists).Select(list => 1 << list), .. triples, .. Pairs];
    }

    public double[] Counts { get; }

    public double[] Offsets { get; }

    public IReadOnlyDictionary<int, PairRelation> Relations { get; }

    public int Lists { get; }

    public double Observed { get; }

    public int[] Pairs { get; }

    /// <summary>The main effects, the three-way terms and then the <see cref="Pairs"/>, each as the pattern of its lists.</summary>
    public int[] Terms { get; }
}
