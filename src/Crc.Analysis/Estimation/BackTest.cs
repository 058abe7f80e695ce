using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Shrinkage;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Estimation;

/// <summary>
/// The people on one list are a population of known size, which the other lists can estimate (Hook and Regal 2000). How near they come
/// is the only check of the method that a study holds within itself.
/// </summary>
/// <param name="Total">By the shrinkage model. Null when none of the list's people is on two other lists.</param>
internal sealed record BackTest(string List, long Size, Estimate? Total)
{
    /// <summary>Of the other lists, only so many are used: those that hold most of its people.</summary>
    public const int MaxOthers = 5;

    /// <summary>An estimate below this share of the known size is too low.</summary>
    private const double Low = 0.9;

    /// <returns>Nothing for two lists, or with structural zeros, which a list that is left out would take with it.</returns>
    public static IReadOnlyList<BackTest> RunAll(FittingPlan plan, Workload work)
    {
        var alone = work.Silent() with { OneThread = true };
        int[] lists = plan.Table.Lists.Count < 3 || plan.Impossible.Count > 0 ? [] : [.. Enumerable.Range(0, plan.Table.Lists.Count)];
        return work.Map<int, BackTest>(lists, batchSize: 1, () => list => Run(plan, list, alone));
    }

    /// <summary>Whether three in four of the estimates are too low, and one in three has its whole interval below the size.</summary>
    public static bool AreConsistentlyLow(IEnumerable<BackTest> tests)
    {
        var run = tests.Where(test => test.Total is not null).ToList();
        return run.Count >= 2
            && 4 * run.Count(test => test.Total!.Value < Low * test.Size) >= 3 * run.Count
            && 3 * run.Count(test => test.FallsShort()) >= run.Count;
    }

    /// <summary>The people on one list, counted by the others that hold most of them.</summary>
    /// <param name="minShared">A list that holds fewer of them is not used.</param>
    public static CaptureTable TabulateWithin(CaptureTable table, int list, int minShared = 1)
    {
        var pooled = table.Pooled();
        var shared = table.Lists.Select((_, other) => pooled.OnAllOf(new((1 << list) | (1 << other)))).ToList();
        var others = Enumerable.Range(0, table.Lists.Count)
            .Where(other => other != list && shared[other] >= minShared)
            .OrderByDescending(other => shared[other])
            .ThenBy(other => table.Lists[other], StringComparer.Ordinal)
            .Take(MaxOthers)
            .ToList();
        Stratum Recount(Stratum stratum)
        {
            var counts = new long[1 << others.Count];
            foreach (var (pattern, people) in stratum.Counts.Index().Where(cell => cell.Item > 0 && (cell.Index & (1 << list)) != 0))
            {
                counts[others.Select((other, place) => ((pattern >> other) & 1) << place).Sum()] += people;
            }

            counts[0] = 0;
            return stratum.WithCounts(counts);
        }

        return new(others.ConvertAll(other => table.Lists[other]), table.Variables, [.. table.Strata.Select(Recount)]);
    }

    /// <summary>Whether even the upper limit is below the known size.</summary>
    public bool FallsShort() => Total?.Upper < Size;

    private static BackTest Run(FittingPlan plan, int list, Workload work)
    {
        var within = TabulateWithin(plan.Table, list);
        var data = new ShrinkageData(within) { Knowledge = plan.Knowledge with { MaxTotal = null } };
        var total = within.Overlapping() == 0 ? null : ShrinkageModel.FitNarrow(data, work).GetTotal(plan.Confidence);
        return new(plan.Table.Lists[list], plan.Table.SizeOf(list), total);
    }
}
