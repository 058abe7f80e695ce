using Crc.Analysis.Concurrency;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Shrinkage;

/// <summary>
/// How the hidden people divide among the strata. The strata share the lists' dependence, and each has its own size and its own
/// departures from the main effects. The likelihood then has two factors: which stratum a person is in given their pattern, which is
/// fitted here, and the pooled table, to which the strata add <see cref="Offsets"/>.
/// </summary>
internal sealed class StratumShares
{
    /// <summary>The standard deviations that are tried for a stratum's departure on all the lists together.</summary>
    private static readonly double[] SharedDeviations = [0.1, 0.3, 0.9];

    /// <summary>Those for its departure on each list.</summary>
    private static readonly double[] OwnDeviations = [0.05, 0.15, 0.35, 0.8, 2];

    /// <summary>Of the logarithm of each stratum's hidden number, given what the strata have in common.</summary>
    private readonly double[] variances;

    private StratumShares(double[] shares, double[] variances, double[] offsets)
    {
        Shares = shares;
        this.variances = variances;
        Offsets = offsets;
    }

    /// <summary>Each stratum's share of the hidden people. It is 0 where nobody was seen.</summary>
    public double[] Shares { get; }

    /// <summary>For each pattern, what the differences between the strata add to the logarithm of its pooled mean.</summary>
    public double[] Offsets { get; }

    public static StratumShares Fit(IReadOnlyList<StratumCounts> strata, Workload work)
    {
        var occupied = Enumerable.Range(0, strata.Count).Where(stratum => strata[stratum].Seen > 0).ToList();
        var effects = FitEffects(occupied.ConvertAll(stratum => strata[stratum]), work);
        var shares = new double[strata.Count];
        var variances = new double[strata.Count];
        var sums = new double[strata[0].Counts.Length];
        var total = effects.Sum(effect => Math.Exp(effect.LogShare));
        foreach (var (stratum, effect) in occupied.Zip(effects))
        {
            shares[stratum] = Math.Exp(effect.LogShare) / total;
            variances[stratum] = effect.Variance;
            var logOdds = new double[sums.Length];
            for (var pattern = 1; pattern < sums.Length; pattern++)
            {
                logOdds[pattern] = logOdds[pattern & (pattern - 1)] + effect.Departures[Bits.First(pattern)];
                sums[pattern] += strata[stratum].IsPossible[pattern] ? shares[stratum] * Math.Exp(logOdds[pattern]) : 0;
            }
        }

        return new(shares, variances, [0, .. sums.Skip(1).Select(sum => Math.Log(sum))]);
    }

    /// <summary>
    /// The standard deviation that the division adds to the logarithm of a weighted sum of the hidden numbers. The pooled table has
    /// already counted the error that the strata have in common, which is their mean error weighted by precision.
    /// </summary>
    public double GetDeviation(double[] weights)
    {
        var weighted = Vectors.Dot(weights, Shares);
        var precision = variances.Where(variance => variance > 0).Sum(variance => 1 / variance);
        double Contribute(double variance, int stratum) => variance == 0
            ? 0
            : variance * Math.Pow((weights[stratum] * Shares[stratum] / weighted) - (1 / variance / precision), 2);

        return Math.Sqrt(variances.Select(Contribute).Sum());
    }

    /// <summary>Averages over the deviations, each pair of them weighted by its marginal likelihood.</summary>
    private static StratumEffect[] FitEffects(List<StratumCounts> strata, Workload work)
    {
        var lists = Bits.Last(strata[0].Counts.Length);
        if (strata.Count == 1)
        {
            return [new(LogShare: 0, Variance: 0, new double[lists])];
        }

        var fits = work.Map<StratumFit, StratumFit>(
            [.. SharedDeviations.SelectMany(shared => OwnDeviations.Select(own => new StratumFit(strata, shared, own)))],
            batchSize: 1,
            () => fit => fit.Run());
        var best = fits.Max(fit => fit.LogEvidence);
        var weights = Array.ConvertAll(fits, fit => Math.Exp(fit.LogEvidence - best));
        StratumEffect AverageOne(int stratum)
        {
            double Mean(Func<StratumEffect, double> figure) =>
                Vectors.Dot(weights, Array.ConvertAll(fits, fit => figure(fit.Effects[stratum]))) / weights.Sum();

            var logShare = Mean(effect => effect.LogShare);
            return new(
                logShare,
                Mean(effect => effect.Variance + Math.Pow(effect.LogShare - logShare, 2)),
                [.. Enumerable.Range(0, lists).Select(list => Mean(effect => effect.Departures[list]))]);
        }

        return [.. Enumerable.Range(0, strata.Count).Select(AverageOne)];
    }
}
