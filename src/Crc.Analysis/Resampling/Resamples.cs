using Crc.Analysis.Sampling;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Resampling;

/// <summary>Tables like the one that was seen.</summary>
internal static class Resamples
{
    /// <summary>Draws people with replacement from those seen and, if any, those hidden; then forgets the hidden ones.</summary>
    /// <param name="hidden">With none, every resample holds as many people as were seen.</param>
    public static CaptureTable Resample(this CaptureTable table, long hidden, RandomStream random)
    {
        double[] weights = [.. table.Strata.SelectMany(stratum => stratum.Counts).Select(count => (double)count)];
        var cells = new long[weights.Length];
        weights[0] = hidden;
        random.Multinomial(table.Observed + hidden, weights, cells);
        cells[0] = 0;
        return table.WithCells(cells);
    }

    /// <summary>The jackknife: for each occupied cell, the table less one of its people, and how many they are.</summary>
    public static IEnumerable<(Func<CaptureTable> Table, long People)> LeaveOneOut(this CaptureTable table)
    {
        long[] cells = [.. table.Strata.SelectMany(stratum => stratum.Counts)];
        Func<CaptureTable> Without(int cell) => () => table.WithCells([.. cells[..cell], cells[cell] - 1, .. cells[(cell + 1)..]]);

        return cells.Index().Where(cell => cell.Item > 0).Select(cell => (Without(cell.Index), cell.Item));
    }
}
