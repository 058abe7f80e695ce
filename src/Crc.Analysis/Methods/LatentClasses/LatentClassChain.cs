using System.Runtime.CompilerServices;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Sampling;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Methods.LatentClasses;

/// <summary>
/// The Gibbs sampler of Manrique-Vallier (2016): people fall into unseen classes, within which the lists are independent. People with
/// the same pattern are classed together by one multinomial draw, so a sweep costs the same however many they are.
/// </summary>
internal sealed class LatentClassChain
{
    public const int Classes = 10;

    /// <summary>The shape and the rate of the gamma prior on the stick-breaking parameter.</summary>
    private const double ConcentrationPrior = 0.25;

    private readonly RandomStream random;
    private readonly int lists;
    private readonly long observed;
    private readonly (int Pattern, long People)[] cells;

    private readonly double[] shares = new double[Classes];
    private readonly long[] members = new long[Classes];

    // List by list, each indexed by class.
    private readonly double[] odds;
    private readonly long[] captures;

    /// <summary>For each class, the chance that a person is in it and on no list.</summary>
    private readonly double[] unseen = new double[Classes];
    private double concentration = 1;

    /// <summary>Starts from classes drawn at random, so that chains that agree have not been made to.</summary>
    public LatentClassChain(CaptureTable table, RandomStream random)
    {
        this.random = random;
        lists = table.Lists.Count;
        observed = table.Observed;
        var occupied = CapturePattern.Observable(lists).Where(pattern => table.Count(pattern) > 0);
        cells = [.. occupied.Select(pattern => (pattern.Mask, table.Count(pattern)))];
        odds = new double[lists * Classes];
        captures = new long[lists * Classes];
        DrawShares();
        DrawCaptureChances();
    }

    /// <returns>The total.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Sweep()
    {
        var hidden = DrawHidden();
        DrawClassesOfSeen();
        DrawShares();
        DrawCaptureChances();
        return observed + hidden;
    }

    /// <summary>Under the prior 1/N the hidden number is negative binomial, which is a Poisson whose mean is gamma.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long DrawHidden()
    {
        var missed = 0.0;
        foreach (var chance in unseen)
        {
            missed += chance;
        }

        var mean = random.Gamma(observed) * missed / Math.Max(1 - missed, double.Epsilon);
        var hidden = random.Poisson(Math.Min(mean, ModelScore.MaxHidden));
        random.Multinomial(hidden, unseen, members);
        return hidden;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawClassesOfSeen()
    {
        Span<double> weights = stackalloc double[Classes];
        Span<long> classed = stackalloc long[Classes];
        Array.Clear(captures);
        foreach (var (pattern, people) in cells)
        {
            unseen.CopyTo(weights);
            for (var rest = pattern; rest != 0; rest &= rest - 1)
            {
                Vectors.Multiply(weights, odds.AsSpan(Bits.First(rest) * Classes, Classes), weights);
            }

            random.Multinomial(people, weights, classed);
            Add(members, classed);
            for (var rest = pattern; rest != 0; rest &= rest - 1)
            {
                Add(captures.AsSpan(Bits.First(rest) * Classes, Classes), classed);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(Span<long> sums, ReadOnlySpan<long> added)
    {
        for (var index = 0; index < Classes; index++)
        {
            sums[index] += added[index];
        }
    }

    /// <summary>Breaks the stick in logarithms: what an empty class leaves of it can be too small for a double.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawShares()
    {
        var later = members.Sum();
        var logRest = 0.0;
        for (var index = 0; index < Classes - 1; index++)
        {
            later -= members[index];
            var taken = random.Gamma(1 + members[index]);
            var logLeft = random.LogGamma(concentration + later);
            var whole = taken + Math.Exp(logLeft);
            shares[index] = Math.Exp(logRest) * taken / whole;
            logRest += logLeft - Math.Log(whole);
        }

        shares[^1] = Math.Exp(logRest);
        concentration = random.Gamma(ConcentrationPrior + Classes - 1) / (ConcentrationPrior - logRest);
    }

    /// <summary>Each chance has a uniform prior, so it is beta, and its odds are a ratio of gammas.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawCaptureChances()
    {
        shares.CopyTo(unseen, 0);
        for (var list = 0; list < lists; list++)
        {
            for (var index = 0; index < Classes; index++)
            {
                var caught = captures[(list * Classes) + index];
                var drawn = members[index] == 0
                    ? (1 / random.Uniform()) - 1
                    : random.Gamma(1 + caught) / random.Gamma(1 + members[index] - caught);
                odds[(list * Classes) + index] = drawn;
                unseen[index] /= 1 + drawn;
            }
        }
    }
}
