using MathNet.Numerics.RootFinding;

namespace Crc.Analysis.Linkage.Quality;

/// <summary>The people seen and the people on each list: all that a quick estimate needs, and easy to adjust link by link.</summary>
internal sealed record ListTotals(int People, IReadOnlyList<int> OnList)
{
    /// <summary>After two groups of records, both on <paramref name="sharedLists"/>, become one person.</summary>
    public ListTotals Joining(ulong sharedLists) => Plus(-1, sharedLists);

    public ListTotals Parting(ulong sharedLists) => Plus(1, sharedLists);

    /// <summary>The population if the lists were independent (Darroch 1958; Petersen's for two). Null when nobody overlaps.</summary>
    public double? Estimate()
    {
        if (OnList.Sum() <= People)
        {
            return null;
        }

        // The share seen, x = people / N, solves 1 - x = product of (1 - x * onList / people). Dividing by x removes the root at 0.
        double Excess(double seen) => (1 - seen - OnList.Aggregate(1.0, (missed, size) => missed * (1 - (seen * size / People)))) / seen;
        var minSeen = 0.5 / OnList.Sum();
        return Excess(1) >= 0 ? People : People / Brent.FindRoot(Excess, minSeen, 1, accuracy: 1e-10, maxIterations: 200);
    }

    private ListTotals Plus(int people, ulong lists) =>
        new(People + people, [.. OnList.Select((size, list) => (lists & (1UL << list)) == 0 ? size : size + people)]);
}
