using System.Runtime.CompilerServices;

namespace Crc.Analysis.Shrinkage;

/// <summary>
/// One step of expectation propagation (Minka 2001): the normal prior that gives a pair's term the same posterior mean and variance as
/// its <see cref="PairPrior"/> does. It stands in for a sum over every choice of which pairs are large, of which 12 lists have 2^66.
/// </summary>
/// <param name="ChanceOfLarge">The posterior probability that the term is a large one.</param>
/// <param name="LogCorrection">What the marginal likelihood gains when the true prior replaces the present stand-in.</param>
internal readonly record struct PairSite(double Mean, double Precision, double ChanceOfLarge, double LogCorrection)
{
    /// <summary>A match can call for a negative precision, which would leave the fit without a maximum.</summary>
    private const double MinPrecision = 0.2;

    /// <summary>Takes the mean and precision of the present stand-in, and the mean and variance of the posterior under it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PairSite Match(PairPrior prior, double mean, double precision, double fitted, double variance)
    {
        var data = new Likelihood(Math.Max(0, (1 / variance) - precision), (fitted / variance) - (precision * mean));
        var small = data.Update(prior.Small.Mean, prior.Small.Variance);
        var large = data.Update(prior.Large.Mean, prior.Large.Variance);
        var logSmall = small.LogEvidence + Math.Log(1 - prior.ChanceOfLarge);
        var logLarge = large.LogEvidence + Math.Log(prior.ChanceOfLarge);
        var logEvidence = Math.Max(logSmall, logLarge) + Math.Log(1 + Math.Exp(-Math.Abs(logSmall - logLarge)));
        var chance = Math.Exp(logLarge - logEvidence);

        var gap = large.Mean - small.Mean;
        var mixedMean = small.Mean + (chance * gap);
        var mixedVariance = (chance * large.Variance) + ((1 - chance) * small.Variance) + (chance * (1 - chance) * gap * gap);
        var matched = Math.Max(MinPrecision, (1 / mixedVariance) - data.Precision);
        return new(
            ((mixedMean * (data.Precision + matched)) - data.Slope) / matched,
            matched,
            chance,
            logEvidence - data.Update(mean, 1 / precision).LogEvidence);
    }

    /// <summary>What the table and the other priors say of a term x: exp(slope·x − precision·x²/2).</summary>
    private readonly record struct Likelihood(double Precision, double Slope)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Posterior Update(double mean, double variance)
        {
            var gain = 1 + (Precision * variance);
            var exponent = ((Slope * Slope * variance) + (2 * Slope * mean) - (Precision * mean * mean)) / gain;
            return new((mean + (Slope * variance)) / gain, variance / gain, (exponent - Math.Log(gain)) / 2);
        }
    }

    private readonly record struct Posterior(double Mean, double Variance, double LogEvidence);
}
