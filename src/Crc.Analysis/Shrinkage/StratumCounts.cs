using Crc.Analysis.LogLinear;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Shrinkage;

/// <summary>One stratum's cells, by capture pattern. The counts need not be whole, since they may be means over linkages.</summary>
/// <param name="IsPossible">False for a structural zero.</param>
internal sealed record StratumCounts(double[] Counts, bool[] IsPossible)
{
    public double Seen { get; } = Counts.Sum();

    /// <param name="tables">They have the same lists and strata.</param>
    /// <param name="impossible">The structural zeros, numbered stratum by stratum.</param>
    public static StratumCounts[] Average(IReadOnlyList<CaptureTable> tables, IReadOnlyCollection<int> impossible)
    {
        var patterns = 1 << tables[0].Lists.Count;
        StratumCounts AverageOne(int stratum)
        {
            var sums = new double[patterns];
            foreach (var table in tables)
            {
                var counts = table.Strata[stratum].Counts;
                for (var pattern = 1; pattern < patterns; pattern++)
                {
                    sums[pattern] += counts[pattern];
                }
            }

            return new(
                Array.ConvertAll(sums, sum => sum / tables.Count),
                [.. Enumerable.Range(stratum * patterns, patterns).Select(cell => !impossible.Contains(cell))]);
        }

        return [.. Enumerable.Range(0, tables[0].Strata.Count).Select(AverageOne)];
    }

    public static double[] Pool(IReadOnlyList<StratumCounts> strata)
    {
        var pooled = new double[strata[0].Counts.Length];
        foreach (var stratum in strata)
        {
            Vectors.AddScaled(pooled, 1, stratum.Counts);
        }

        return pooled;
    }
}
