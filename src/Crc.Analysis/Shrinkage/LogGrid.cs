using System.Runtime.CompilerServices;
using Crc.Analysis.LogLinear;
using MathNet.Numerics;

namespace Crc.Analysis.Shrinkage;

/// <summary>A distribution of the logarithm of a number of people, as probabilities at the multiples of a small step.</summary>
/// <param name="First">The multiple at which the probabilities start.</param>
internal sealed record LogGrid(int First, double[] Masses)
{
    public const double Step = 0.01;

    /// <summary>A normal distribution is cut off at this many deviations.</summary>
    private const double NormalReach = 4.5;

    private const int MinParts = 4;

    /// <summary>So much probability may be cut from each end.</summary>
    private const double Negligible = 1e-7;

    /// <summary>Joins log densities at even spacing by cubics, and shares the probability under them between neighbouring steps.</summary>
    /// <param name="logDensities">At least three.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static LogGrid Interpolate(double from, double spacing, double[] logDensities)
    {
        var first = (int)Math.Floor(from / Step);
        var masses = new double[(int)(spacing * (logDensities.Length - 1) / Step) + 3];
        var parts = Math.Max(MinParts, (int)Math.Ceiling(spacing / Step));
        var peak = logDensities.Max();
        var total = 0.0;
        for (var point = 0; point < logDensities.Length - 1; point++)
        {
            var rise = logDensities[point + 1] - logDensities[point];
            var bendBefore = Bend(logDensities, point);
            var bendAfter = Bend(logDensities, point + 1);
            for (var part = 0; part < parts; part++)
            {
                var along = (part + 0.5) / parts;
                var bulge = -along * (1 - along) * ((bendBefore * (2 - along)) + (bendAfter * (1 + along))) / 6;
                var mass = Math.Exp(logDensities[point] - peak + (along * rise) + Math.Min(bulge, 1));
                var place = ((from + ((point + along) * spacing)) / Step) - first;
                var below = (int)place;
                masses[below] += mass * (1 - (place - below));
                masses[below + 1] += mass * (place - below);
                total += mass;
            }
        }

        return new(first, Array.ConvertAll(masses, mass => mass / total));
    }

    public static LogGrid Mix(IReadOnlyList<LogGrid> parts, IReadOnlyList<double> weights)
    {
        var first = parts.Min(part => part.First);
        var masses = new double[parts.Max(part => part.First + part.Masses.Length) - first];
        var total = weights.Sum();
        for (var index = 0; index < parts.Count; index++)
        {
            var part = parts[index];
            Vectors.AddScaled(masses.AsSpan(part.First - first, part.Masses.Length), weights[index] / total, part.Masses);
        }

        return new LogGrid(first, masses).Trim();
    }

    /// <summary>The distribution after an independent normal variate is added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LogGrid Add(NormalPrior variate)
    {
        var reach = (int)(NormalReach * variate.Deviation / Step);
        var shift = (int)Math.Round(variate.Mean / Step);
        var kernel = new double[(2 * reach) + 1];
        for (var index = 0; index < kernel.Length; index++)
        {
            var distance = (((index - reach + shift) * Step) - variate.Mean) / variate.Deviation;
            kernel[index] = reach == 0 ? 1 : Math.Exp(-distance * distance / 2);
        }

        var total = kernel.Sum();
        var masses = new double[Masses.Length + (2 * reach)];
        for (var index = 0; index < kernel.Length; index++)
        {
            Vectors.AddScaled(masses.AsSpan(index, Masses.Length), kernel[index] / total, Masses);
        }

        return new(First - reach + shift, masses);
    }

    /// <summary>The distribution given that the logarithm is at most this. If it always is more, it is taken to be just this.</summary>
    public LogGrid AtMost(double logarithm)
    {
        var last = (int)Math.Floor(logarithm / Step);
        var kept = Masses[..Math.Clamp(last - First + 1, 0, Masses.Length)];
        var total = kept.Sum();
        return total > 0 ? new(First, Array.ConvertAll(kept, mass => mass / total)) : new(last, [1]);
    }

    /// <summary>
    /// Takes this as the distribution of a Poisson mean, and gives the probability that the count is below each multiple of the step,
    /// by the approximation of Wilson and Hilferty (1931). The count is made continuous, so that a count of 3 lies from 3 to 4.
    /// </summary>
    /// <param name="logFactor">It is first added to the logarithm of the mean.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CountCurve ToCounts(double logFactor)
    {
        var roots = new double[Masses.Length];
        for (var index = 0; index < roots.Length; index++)
        {
            roots[index] = Math.Exp((((First + index) * Step) + logFactor) / 3);
        }

        var lowest = Math.Pow(roots[0], 3);
        var highest = Math.Pow(roots[^1], 3);
        var from = Math.Log(Math.Max(CountCurve.Nobody, lowest - (NormalReach * Math.Sqrt(lowest)))) - Step;
        var to = Math.Log(highest + (NormalReach * Math.Sqrt(highest)) + (2 * NormalReach)) + Step;
        var cumulative = new double[(int)((to - from) / Step) + 2];
        var passed = 0;
        var passedMass = 0.0;
        for (var point = 0; point < cumulative.Length; point++)
        {
            var count = Math.Exp(from + (point * Step));
            var centre = Math.Cbrt(count) * (1 - (1 / (9 * count)));

            // Half a step is added to the deviation, so that the curve is smooth where the Poisson noise is finer than the grid.
            var deviation = Math.Cbrt(count) * Math.Sqrt((1 / count) + (Step * Step / 4)) / 3;
            for (; passed < roots.Length && roots[passed] < centre - (NormalReach * deviation); passed++)
            {
                passedMass += Masses[passed];
            }

            cumulative[point] = passedMass;
            for (var index = passed; index < roots.Length && roots[index] < centre + (NormalReach * deviation); index++)
            {
                cumulative[point] += Masses[index] * NormalBelow((centre - roots[index]) / deviation);
            }
        }

        return new(from, cumulative);
    }

    private static double NormalBelow(double deviations) => SpecialFunctions.Erfc(-deviations / Constants.Sqrt2) / 2;

    private LogGrid Trim()
    {
        var start = 0;
        var end = Masses.Length;
        for (var cut = Masses[0]; cut < Negligible; cut += Masses[start])
        {
            start++;
        }

        for (var cut = Masses[^1]; cut < Negligible; cut += Masses[end - 1])
        {
            end--;
        }

        return new(First + start, Masses[start..end]);
    }

    /// <summary>The second difference, which at either end is its neighbour's.</summary>
    private static double Bend(double[] values, int point)
    {
        var inner = Math.Clamp(point, 1, values.Length - 2);
        return values[inner - 1] - (2 * values[inner]) + values[inner + 1];
    }
}

/// <summary>The distribution function of a hidden count, tabulated at even steps of its logarithm.</summary>
internal sealed record CountCurve(double From, double[] Cumulative)
{
    /// <summary>The middle of the stretch that stands for a count of 0.</summary>
    public const double Nobody = 0.5;

    public double Lowest => Math.Max(0, Math.Exp(From) - Nobody);

    public double Highest => Math.Exp(From + (Cumulative.Length * LogGrid.Step));

    /// <summary>The probability of no more than so many people.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double UpTo(double people)
    {
        var place = people < 0 ? -1 : (Math.Log(people + Nobody) - From) / LogGrid.Step;
        var below = (int)place;
        return place < 0 ? 0
            : below >= Cumulative.Length - 1 ? Cumulative[^1]
            : Cumulative[below] + ((place - below) * (Cumulative[below + 1] - Cumulative[below]));
    }
}
