using System.Runtime.CompilerServices;
using Crc.Analysis.LogLinear;

namespace Crc.Analysis.Shrinkage;

/// <summary>
/// The posterior under one setting of the prior. The intercept is stepped along a grid and the other parameters are integrated out at
/// each point (Tierney and Kadane 1986), so its posterior keeps the skew of a thin table, and a mode for each rival explanation.
/// </summary>
/// <param name="LogHidden">The posterior of the intercept.</param>
/// <param name="LogMeans">For each cell, the posterior mean of the logarithm of its expected count.</param>
/// <param name="Products">For each cell, the posterior mean of that logarithm times the intercept.</param>
/// <param name="ChancesOfLarge">For each pair, the posterior probability that its term is a large one.</param>
internal sealed record SettingPosterior(
    PriorSetting Setting, double LogEvidence, LogGrid LogHidden, double[] LogMeans, double[] Products, double[] ChancesOfLarge)
{
    /// <summary>The grid ends where the log density is this far below its peak.</summary>
    private const double Depth = 8;

    /// <summary>In deviations of the narrowest feature. The log density is interpolated, which is exact for a normal one.</summary>
    private const double Spacing = 1.5;

    /// <summary>The grid crosses any valley within this many deviations of the widest feature, since a mode may lie beyond.</summary>
    private const double Reach = 2;

    private const int MaxPointsInReach = 24;
    private const int MaxPointsEachWay = 120;

    /// <param name="fit">It has been fitted with the intercept free.</param>
    public static SettingPosterior Compute(ShrinkageTable table, PriorSetting setting, PenalisedFit fit)
    {
        var reach = Reach * fit.GetInterceptDeviation(arePairsLarge: true);
        var spacing = Math.Max(Spacing * fit.GetInterceptDeviation(arePairsLarge: false), reach / MaxPointsInReach);
        List<Point> points = [Point.Fit(fit)];
        var twin = fit.Copy();
        Extend(points, fit, -spacing, reach);
        points.Reverse();
        Extend(points, twin, spacing, reach);

        var logDensities = points.ConvertAll(point => point.LogDensity);
        var peak = logDensities.Max();
        var weights = logDensities.ConvertAll(logDensity => Math.Exp(logDensity - peak));
        var total = weights.Sum();
        var means = new double[fit.Parameters.Length];
        var products = new double[fit.Parameters.Length];
        var chances = new double[table.Pairs.Length];
        for (var index = 0; index < points.Count; index++)
        {
            var share = weights[index] / total;
            Vectors.AddScaled(means, share, points[index].Parameters);
            Vectors.AddScaled(products, share * points[index].Parameters[^1], points[index].Parameters);
            Vectors.AddScaled(chances, share, points[index].ChancesOfLarge);
        }

        double[] Predict(double[] parameters)
        {
            var cells = new double[table.Counts.Length];
            fit.Predict(parameters, cells);
            return cells;
        }

        var grid = LogGrid.Interpolate(points[0].Parameters[^1], spacing, [.. logDensities]);
        return new(setting, peak + Math.Log(total * spacing), grid, Predict(means), Predict(products), chances);
    }

    /// <summary>Adds points beyond the last. Each fit starts on the line through the two before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Extend(List<Point> points, PenalisedFit fit, double step, double reach)
    {
        var peak = points.Max(point => point.LogDensity);
        for (var taken = 1; taken <= MaxPointsEachWay; taken++)
        {
            var last = points[^1].Parameters;
            var before = points[Math.Max(0, points.Count - 2)].Parameters;
            for (var index = 0; index < last.Length; index++)
            {
                fit.Parameters[index] = (2 * last[index]) - before[index];
            }

            fit.Parameters[^1] = last[^1] + step;
            points.Add(Point.Fit(fit));
            peak = Math.Max(peak, points[^1].LogDensity);
            var depth = taken * Math.Abs(step) < reach ? 2 * Depth : Depth;
            if (points[^1].LogDensity < peak - depth)
            {
                return;
            }
        }
    }

    private sealed record Point(double LogDensity, double[] Parameters, double[] ChancesOfLarge)
    {
        public static Point Fit(PenalisedFit fit) => new(fit.FitGivenIntercept(), [.. fit.Parameters], fit.GetChancesOfLarge());
    }
}
