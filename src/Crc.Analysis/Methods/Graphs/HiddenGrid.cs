using Crc.Analysis.Concurrency;

namespace Crc.Analysis.Methods.Graphs;

/// <summary>
/// A distribution over the hidden number, summed on a grid: every whole number where the probability is high, and wider steps where it
/// is low. So a bound of many millions costs little, and a sharp peak is still resolved.
/// </summary>
internal sealed class HiddenGrid
{
    private const double FirstSpacing = 0.02;

    /// <summary>A cell is halved until it holds no more of the probability than this.</summary>
    private const double FinestShare = 0.002;

    private const int PointsInBatch = 64;

    private readonly double[] points;
    private readonly double[] cumulative;

    private HiddenGrid(double[] points, double[] logarithms)
    {
        var highest = logarithms.Max();
        var sum = 0.0;
        this.points = points;
        cumulative = [.. logarithms.Select((logarithm, index) => sum += Math.Exp(logarithm - highest) * Width(index))];
        cumulative = Array.ConvertAll(cumulative, part => part / sum);
        LogSum = highest + Math.Log(sum);
    }

    public IReadOnlyList<double> Points => points;

    /// <summary>What to take from a logarithm to make it a probability's.</summary>
    public double LogSum { get; }

    /// <param name="newDensity">Makes, for one thread, the logarithm of the probability up to a constant.</param>
    public static HiddenGrid Create(double max, Func<Func<double, double>> newDensity, Workload work)
    {
        List<double> added = [0];
        while (added[^1] < max)
        {
            added.Add(Math.Min(max, Math.Floor((added[^1] * (1 + FirstSpacing)) + 1)));
        }

        var points = Array.Empty<double>();
        var logarithms = Array.Empty<double>();
        while (true)
        {
            points = [.. points, .. added];
            logarithms = [.. logarithms, .. work.Map(added, PointsInBatch, newDensity)];
            Array.Sort(points, logarithms);
            var grid = new HiddenGrid(points, logarithms);
            if ((added = grid.Midpoints()).Count == 0)
            {
                return grid;
            }
        }
    }

    /// <summary>How many whole numbers a point stands for.</summary>
    public double Width(int index) => Edge(index + 1) - Edge(index);

    /// <summary>The least whole number that has this share of the probability at or below it.</summary>
    public double Quantile(double share)
    {
        var index = Math.Min(points.Length - 1, Array.BinarySearch(cumulative, share) is var found && found < 0 ? ~found : found);
        return Math.Max(0, Math.Ceiling(Edge(index) - 0.5 + (Width(index) * (share - Before(index)) / Share(index))));
    }

    public double ShareBelow(double hidden)
    {
        var index = Enumerable.Range(0, points.Length).LastOrDefault(point => Edge(point) <= hidden);
        return Before(index) + (Share(index) * Math.Clamp((hidden - Edge(index)) / Width(index), 0, 1));
    }

    private double Edge(int index) =>
        index == 0 ? -0.5 : index == points.Length ? points[^1] + 0.5 : (points[index - 1] + points[index]) / 2;

    private double Before(int index) => index == 0 ? 0 : cumulative[index - 1];

    private double Share(int index) => cumulative[index] - Before(index);

    private List<double> Midpoints() =>
    [
        .. Enumerable.Range(1, points.Length - 1)
            .Where(index => points[index] - points[index - 1] > 1 && Math.Max(Share(index - 1), Share(index)) > FinestShare)
            .Select(index => Math.Floor(Edge(index))),
    ];
}
