using System.Runtime.CompilerServices;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Shrinkage;

/// <summary>
/// The posterior mode of the model under one setting of the prior, by Newton's method, with Laplace's approximation to the marginal
/// likelihood. The parameters are the table's terms, the coefficient of uneven catchability, and last the intercept, which is the
/// logarithm of the expected hidden number. Each fit starts from the one before.
/// </summary>
internal sealed class PenalisedFit
{
    private const int MaxIterations = 60;
    private const int MaxHalvings = 40;

    /// <summary>In units of log likelihood.</summary>
    private const double Tolerance = 0.005;

    /// <summary>The pairs' stand-in priors are matched only this near the mode, where the normal approximation means something.</summary>
    private const double NearMode = 2;

    /// <summary>All the pairs are matched at once, so each takes only this share of its step, or they would overshoot together.</summary>
    private const double Damping = 0.7;

    private readonly ShrinkageTable table;
    private readonly PriorSetting setting;
    private readonly int[] terms;
    private readonly int firstPair;
    private readonly int unevenness;
    private readonly int intercept;
    private readonly PairPrior[] pairPriors;
    private readonly PairSite[] sites;
    private readonly double[] logMoments;
    private readonly double[] statistics;
    private readonly double[] priorMeans;
    private readonly double[] priorPrecisions;
    private readonly double[] gradient;
    private readonly double[] step;
    private readonly double[] margins;
    private readonly double[] momentMargins;
    private readonly SymmetricMatrix information = new();
    private double momentSquares;
    private double logLikelihood;

    public PenalisedFit(ShrinkageTable table, PriorSetting setting)
    {
        this.table = table;
        this.setting = setting;
        terms = table.Terms;
        firstPair = terms.Length - table.Pairs.Length;
        unevenness = terms.Length;
        intercept = terms.Length + 1;
        pairPriors = Array.ConvertAll(
            table.Pairs, pair => setting.GetPairPrior(table.Relations.TryGetValue(pair, out var relation) ? relation : null));
        sites = new PairSite[table.Pairs.Length];
        Parameters = new double[intercept + 1];
        statistics = new double[intercept + 1];
        priorMeans = new double[intercept + 1];
        priorPrecisions = new double[intercept + 1];
        gradient = new double[intercept + 1];
        step = new double[intercept + 1];
        margins = new double[table.Counts.Length];
        momentMargins = new double[table.Counts.Length];
        logMoments = new double[table.Counts.Length];
        for (var pattern = 0; pattern < logMoments.Length; pattern++)
        {
            var lists = Bits.Count(pattern);
            logMoments[pattern] = pattern == (1 << lists) - 1 ? setting.GetLogMoment(lists) : logMoments[(1 << lists) - 1];
        }

        SetPriors();
        SetStart();
    }

    public double[] Parameters { get; }

    /// <summary>Another fit that starts where this one stands.</summary>
    public PenalisedFit Copy()
    {
        var copy = new PenalisedFit(table, setting);
        Parameters.CopyTo(copy.Parameters, 0);
        priorMeans.CopyTo(copy.priorMeans, 0);
        priorPrecisions.CopyTo(copy.priorPrecisions, 0);
        return copy;
    }

    /// <summary>After a fit: for each pair, the posterior probability that its term is a large one.</summary>
    public double[] GetChancesOfLarge() => Array.ConvertAll(sites, site => site.ChanceOfLarge);

    /// <returns>The logarithm of the marginal likelihood, up to a constant that all settings share.</returns>
    public double FitAll() => Fit(intercept + 1) + (Math.Log(2 * Math.PI) / 2);

    /// <returns>The logarithm of the joint density of the table and the intercept as it stands, up to the same constant.</returns>
    public double FitGivenIntercept() => Fit(intercept);

    /// <summary>
    /// After <see cref="FitAll"/>: the standard deviation of the intercept if every pair's term were known to be small, or to be large.
    /// No feature of its posterior is much narrower than the first, or wider than the second.
    /// </summary>
    public double GetInterceptDeviation(bool arePairsLarge)
    {
        Differentiate(intercept + 1);
        for (var pair = 0; pair < sites.Length; pair++)
        {
            var prior = arePairsLarge ? pairPriors[pair].Large : pairPriors[pair].Small;
            information.Row(firstPair + pair)[^1] += (1 / prior.Variance) - priorPrecisions[firstPair + pair];
        }

        information.Factor(tolerance: 0);
        return Math.Sqrt(information.InverseDiagonal(intercept, step));
    }

    /// <summary>The logarithm of each cell's mean under these parameters, without its offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Predict(double[] parameters, double[] logMeans)
    {
        Array.Clear(logMeans);
        logMeans[0] = parameters[intercept];
        for (var term = 0; term < terms.Length; term++)
        {
            logMeans[terms[term]] = parameters[term];
        }

        Lattice.SumSubsets(logMeans);
        Vectors.AddScaled(logMeans, parameters[unevenness], logMoments);
    }

    private void SetPriors()
    {
        for (var index = 0; index < intercept; index++)
        {
            var prior = index == unevenness ? PriorSetting.Unevenness
                : index >= firstPair ? pairPriors[index - firstPair].Large with { Mean = pairPriors[index - firstPair].Small.Mean }
                : index >= table.Lists ? setting.Triple
                : PriorSetting.MainEffect;
            priorMeans[index] = prior.Mean;
            priorPrecisions[index] = 1 / prior.Variance;
        }
    }

    /// <summary>Independent lists that miss as many people as they find.</summary>
    private void SetStart()
    {
        table.Counts.CopyTo(margins, 0);
        Lattice.SumSupersets(margins);
        for (var term = 0; term < terms.Length; term++)
        {
            statistics[term] = margins[terms[term]];
            Parameters[term] = term < table.Lists ? Math.Log((statistics[term] + 0.5) / ((2 * table.Observed) - statistics[term])) : 0;
        }

        statistics[unevenness] = Vectors.Dot(table.Counts, logMoments);
        statistics[intercept] = table.Observed;
        Parameters[intercept] = Math.Log(table.Observed);
    }

    /// <param name="size">How many of the parameters are free.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Fit(int size)
    {
        var evidence = double.NegativeInfinity;
        Evaluate();
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            var gain = FindStep(size);
            if (gain < NearMode || iteration == MaxIterations - 1)
            {
                var before = evidence;
                evidence = logLikelihood - Penalty() + Math.Min(gain, NearMode) + LogVolume() + MatchPairs();
                if (Math.Abs(evidence - before) < Tolerance && gain < 10 * Tolerance)
                {
                    break;
                }

                AdoptMatches(iteration);
                FindStep(size);
            }

            TakeStep(size);
        }

        return evidence;
    }

    /// <summary>Finds the log likelihood, and the margins of the fitted table from which its derivatives are read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Evaluate()
    {
        Predict(Parameters, margins);
        margins[0] = 0;
        momentMargins[0] = 0;
        momentSquares = 0;
        var offsets = table.Offsets;
        for (var pattern = 1; pattern < margins.Length; pattern++)
        {
            margins[pattern] = Math.Exp(margins[pattern] + offsets[pattern]);
            momentMargins[pattern] = margins[pattern] * logMoments[pattern];
            momentSquares += momentMargins[pattern] * logMoments[pattern];
        }

        Lattice.SumSupersets(margins);
        Lattice.SumSupersets(momentMargins);
        logLikelihood = Vectors.Dot(statistics, Parameters) - margins[0];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Differentiate(int size)
    {
        information.Reset(size);
        for (var index = 0; index < size; index++)
        {
            var row = information.Row(index);
            var sums = index == unevenness ? momentMargins : margins;
            var own = index < terms.Length ? terms[index] : 0;
            for (var column = Math.Min(index, terms.Length - 1); column >= 0; column--)
            {
                row[column] = sums[own | terms[column]];
            }

            if (index >= unevenness)
            {
                row[unevenness] = momentMargins[0];
                row[index] = index == unevenness ? momentSquares : margins[0];
            }

            row[index] += priorPrecisions[index];
            gradient[index] = statistics[index] - sums[own] - (priorPrecisions[index] * (Parameters[index] - priorMeans[index]));
        }
    }

    /// <returns>What Newton's step is expected to add to the log posterior.</returns>
    private double FindStep(int size)
    {
        Differentiate(size);
        information.Factor(tolerance: 0);
        gradient.CopyTo(step, 0);
        information.Solve(step.AsSpan(0, size));
        return Vectors.Dot(step.AsSpan(0, size), gradient) / 2;
    }

    /// <summary>The step is halved until it does no harm.</summary>
    private void TakeStep(int size)
    {
        var floor = logLikelihood - Penalty() - (Tolerance / 10);
        var length = 1.0;
        Vectors.AddScaled(Parameters.AsSpan(0, size), length, step);
        Evaluate();
        for (var halving = 0; halving < MaxHalvings && !(logLikelihood - Penalty() >= floor); halving++)
        {
            length /= 2;
            Vectors.AddScaled(Parameters.AsSpan(0, size), -length, step);
            Evaluate();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Penalty()
    {
        var sum = 0.0;
        for (var index = 0; index < intercept; index++)
        {
            var distance = Parameters[index] - priorMeans[index];
            sum += priorPrecisions[index] * distance * distance;
        }

        return sum / 2;
    }

    /// <summary>The logarithm of the posterior's volume as a share of the prior's.</summary>
    private double LogVolume() => (Vectors.LogProduct(priorPrecisions.AsSpan(0, intercept)) - information.LogDeterminant()) / 2;

    /// <returns>The correction to the log marginal likelihood for the stand-in priors.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double MatchPairs()
    {
        var correction = 0.0;
        for (var pair = 0; pair < sites.Length; pair++)
        {
            var index = firstPair + pair;
            var variance = information.InverseDiagonal(index, gradient);
            sites[pair] = PairSite.Match(
                pairPriors[pair], priorMeans[index], priorPrecisions[index], Parameters[index] + step[index], variance);
            correction += sites[pair].LogCorrection;
        }

        return correction;
    }

    /// <summary>The steps shorten as the iterations go on, so that a cycle dies out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AdoptMatches(int iteration)
    {
        var share = Damping / (1 + (iteration / 8));
        for (var pair = 0; pair < sites.Length; pair++)
        {
            var index = firstPair + pair;
            var kept = (1 - share) * priorPrecisions[index];
            var taken = share * sites[pair].Precision;
            priorMeans[index] = ((kept * priorMeans[index]) + (taken * sites[pair].Mean)) / (kept + taken);
            priorPrecisions[index] = kept + taken;
        }
    }
}
