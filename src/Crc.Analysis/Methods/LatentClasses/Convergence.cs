using System.Runtime.CompilerServices;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Crc.Analysis.Methods.LatentClasses;

/// <summary>Whether Markov chains have run long enough, by the rank-normalised split statistics of Vehtari et al. (2021).</summary>
/// <param name="Sweeps">Of all the chains together, warm-up included.</param>
/// <param name="SplitRHat">How much more the draws vary over all half-chains than within one. It falls to 1 as they converge.</param>
/// <param name="EffectiveDraws">How many independent draws would say as much.</param>
/// <param name="Traces">For each chain, evenly spaced draws of the total.</param>
internal sealed record Convergence(int Sweeps, double SplitRHat, double EffectiveDraws, IReadOnlyList<IReadOnlyList<double>> Traces)
{
    public const double MaxRHat = 1.05;
    public const int MinEffectiveDraws = 200;

    private const int TracePoints = 150;

    public bool IsReached() => SplitRHat <= MaxRHat && EffectiveDraws >= MinEffectiveDraws;

    /// <param name="chains">Of equal length.</param>
    public static Convergence Measure(double[][] chains, int sweeps)
    {
        var length = chains[0].Length / 2;
        var pooled = new Sample(chains.SelectMany(chain => chain));
        var halves = chains.SelectMany(chain => new[] { chain[..length], chain[^length..] })
            .Select(half => Array.ConvertAll(half, draw => Normal.InvCDF(0, 1, pooled.ShareBelow(draw))))
            .ToArray();
        var within = halves.Average(ArrayStatistics.Variance);
        var overall = (within * (length - 1) / length) + halves.Select(ArrayStatistics.Mean).Variance();
        var spacing = Math.Max(1, chains[0].Length / TracePoints);
        IReadOnlyList<double>[] traces = [.. chains.Select(chain => chain.Where((_, index) => index % spacing == 0).ToArray())];
        return within > 0
            ? new(sweeps, Math.Sqrt(overall / within), halves.Length * length / AutocorrelationTime(halves, within, overall), traces)
            : new(sweeps, 1, halves.Length * length, traces);
    }

    /// <summary>Sums the autocorrelations in pairs while those stay positive and falling (Geyer 1992).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double AutocorrelationTime(double[][] halves, double within, double overall)
    {
        var centred = halves.Zip(halves.Select(ArrayStatistics.Mean), (half, mean) => Array.ConvertAll(half, draw => draw - mean)).ToList();
        var length = halves[0].Length;
        double Correlation(int lag) => 1 - ((within - (centred.Average(half => Vectors.Dot(half.AsSpan(lag), half)) / length)) / overall);

        var sum = 0.0;
        var pair = double.PositiveInfinity;
        for (var lag = 0; lag + 1 < length && (pair = Math.Min(pair, Correlation(lag) + Correlation(lag + 1))) > 0; lag += 2)
        {
            sum += pair;
        }

        return Math.Max(1, (2 * sum) - 1);
    }
}
