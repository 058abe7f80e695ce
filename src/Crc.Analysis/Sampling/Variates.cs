using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace Crc.Analysis.Sampling;

/// <summary>
/// Draws from distributions, in a time that does not grow with their parameters. Math.NET's binomial tosses every coin, which a million
/// sweeps over thousands of people cannot afford.
/// </summary>
internal static class Variates
{
    /// <summary>Below this mean, walking up the distribution is quicker than rejection.</summary>
    private const double MinMeanForRejection = 14;

    extension(RandomStream random)
    {
        /// <summary>A gamma variate with unit scale (Marsaglia and Tsang 2000).</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public double Gamma(double shape)
        {
            if (shape <= 1)
            {
                return shape == 1 ? -Math.Log(random.Uniform()) : Math.Exp(random.LogGamma(shape));
            }

            var centre = shape - (1.0 / 3);
            var spread = 1 / Math.Sqrt(9 * centre);
            while (true)
            {
                var normal = random.Normal();
                var root = 1 + (spread * normal);
                var square = normal * normal;
                var uniform = random.Uniform();
                var cube = root * root * root;
                if (root > 0 && (uniform < 1 - (0.0331 * square * square)
                    || Math.Log(uniform) < (square / 2) + (centre * (1 - cube + Math.Log(cube)))))
                {
                    return centre * cube;
                }
            }
        }

        /// <summary>The logarithm of a gamma variate, which with a small shape would itself underflow.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public double LogGamma(double shape) => shape < 1
            ? Math.Log(random.Gamma(shape + 1)) + (Math.Log(random.Uniform()) / shape)
            : Math.Log(random.Gamma(shape));

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public long Binomial(long trials, double chance)
        {
            if (trials == 0 || chance <= 0 || chance >= 1)
            {
                return chance >= 1 ? trials : 0;
            }

            var rarer = Math.Min(chance, 1 - chance);
            var count = trials * rarer < MinMeanForRejection ? ByInversion(random, trials, rarer) : ByRejection(random, trials, rarer);
            return chance > 0.5 ? trials - count : count;
        }

        /// <summary>Splits a large mean at the time of a late arrival, until little is left (Knuth, TAOCP 3.4.1).</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public long Poisson(double mean)
        {
            var count = 0L;
            while (mean > MinMeanForRejection)
            {
                var arrivals = (long)mean;
                var time = random.Gamma(arrivals);
                if (time > mean)
                {
                    return count + random.Binomial(arrivals - 1, mean / time);
                }

                count += arrivals;
                mean -= time;
            }

            var threshold = Math.Exp(-mean);
            for (var product = random.Uniform(); product > threshold; product *= random.Uniform())
            {
                count++;
            }

            return count;
        }

        /// <summary>Shares people out in proportion to the weights. It is quickest when the heavy ones come first.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Multinomial(long people, ReadOnlySpan<double> weights, Span<long> counts)
        {
            // The weights are summed from the far end, so that the last weight above zero takes exactly all who are left.
            var remaining = weights.Length <= 64 ? stackalloc double[weights.Length] : new double[weights.Length];
            var sum = 0.0;
            for (var index = weights.Length - 1; index >= 0; index--)
            {
                sum += weights[index];
                remaining[index] = sum;
            }

            for (var index = 0; index < weights.Length; index++)
            {
                counts[index] = people > 0 && weights[index] > 0 ? random.Binomial(people, weights[index] / remaining[index]) : 0;
                people -= counts[index];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long ByInversion(RandomStream random, long trials, double chance)
    {
        var uniform = random.Uniform();

        // Bernoulli's inequality settles most draws of a rare event without a power.
        if (uniform < 1 - (trials * chance))
        {
            return 0;
        }

        var count = 0L;
        var odds = chance / (1 - chance);
        var mass = Math.Exp(trials * Math.Log(1 - chance));
        while (uniform > mass && mass > 0)
        {
            uniform -= mass;
            count++;
            mass *= odds * (trials - count + 1) / count;
        }

        return Math.Min(count, trials);
    }

    /// <summary>Hörmann's (1993) transformed rejection, BTRS, with the paper's constants and letters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long ByRejection(RandomStream random, long trials, double chance)
    {
        var deviation = Math.Sqrt(trials * chance * (1 - chance));
        var b = 1.15 + (2.53 * deviation);
        var a = -0.0873 + (0.0248 * b) + (0.01 * chance);
        while (true)
        {
            var u = random.Uniform() - 0.5;
            var v = random.Uniform();
            var edge = 0.5 - Math.Abs(u);
            var count = Math.Floor((((2 * a / edge) + b) * u) + (trials * chance) + 0.5);
            if (count < 0 || count > trials)
            {
                continue;
            }

            if (edge >= 0.07 && v <= 0.92 - (4.2 / b))
            {
                return (long)count;
            }

            var mode = Math.Floor((trials + 1) * chance);
            var logRatio = LogFactorial(mode) + LogFactorial(trials - mode) - LogFactorial(count) - LogFactorial(trials - count)
                + ((count - mode) * Math.Log(chance / (1 - chance)));
            if (Math.Log(v * (2.83 + (5.1 / b)) * deviation / ((a / (edge * edge)) + b)) <= logRatio)
            {
                return (long)count;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LogFactorial(double count) => count < 30
        ? SpecialFunctions.FactorialLn((int)count)
        : ((count + 0.5) * Math.Log(count)) - count + Constants.LogSqrt2Pi + (1 / (12 * count));
}
