using MathNet.Numerics.Distributions;

namespace Crc.Analysis.Tests.Shrinkage;

/// <summary>
/// A Metropolis sampler of the recommended model, written from docs/methods.md and sharing no code or constant with the product.
/// It makes no approximation, so a long run is the reference for the product's.
/// </summary>
internal sealed class ReferenceChain(long[] counts, bool isWide, int seed)
{
    private const int Thinning = 25;

    private static readonly double[] Spreads = [0.05, 0.25, 0.6];
    private static readonly double[] Variations = [0, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2];

    private readonly Random random = new(seed);
    private readonly double[] logSpreadChances =
        Array.ConvertAll<double, double>(isWide ? [0.4, 0.4, 0.2] : [0.99, 0.007, 0.003], Math.Log);
    private readonly double[] logVariationChances = isWide ? WeighVariations(0.85, 0.7) : WeighVariations(0.32, 0.2);
    private readonly double[][] moments = Array.ConvertAll(Variations, variation => ListMoments(variation, counts.Length));
    private readonly double[] cells = new double[counts.Length];

    /// <returns>Draws of the total, in order of size.</returns>
    public double[] Run(int iterations)
    {
        var state = new State(new double[counts.Length]) { Unevenness = 1 };
        var proposal = new State(new double[counts.Length]);
        var density = double.NegativeInfinity;
        var totals = new List<double>();
        for (var iteration = 0; iteration < iterations; iteration++)
        {
            Propose(state, proposal);
            var proposed = GetLogDensity(proposal);
            if (Math.Log(random.NextDouble()) < proposed - density)
            {
                (state, proposal) = (proposal, state);
                density = proposed;
            }

            if (iteration > iterations / 10 && iteration % Thinning == 0)
            {
                totals.Add(DrawTotal(state));
            }
        }

        return [.. totals.Order()];
    }

    private static double[] WeighVariations(double chanceOfUneven, double mean)
    {
        var weights = Array.ConvertAll(Variations, variation => variation * Math.Exp(-variation / mean));
        return Array.ConvertAll(weights, weight => Math.Log(weight == 0 ? 1 - chanceOfUneven : chanceOfUneven * weight / weights.Sum()));
    }

    private static double[] ListMoments(double variation, int patterns) =>
        [.. Enumerable.Range(0, patterns).Select(cell => Enumerable.Range(0, int.PopCount(cell)).Sum(i => Math.Log(1 + (i * variation))))];

    private static double LogNormal(double value, double mean, double deviation) =>
        (-0.5 * (value - mean) * (value - mean) / (deviation * deviation)) - Math.Log(deviation);

    /// <summary>With a sign of 1 it turns terms into cells, and with −1 cells into terms.</summary>
    private static void Transform(double[] values, int sign)
    {
        for (var bit = 1; bit < values.Length; bit <<= 1)
        {
            for (var cell = bit; cell < values.Length; cell = (cell + 1) | bit)
            {
                values[cell] += sign * values[cell ^ bit];
            }
        }
    }

    /// <summary>Every move is a symmetric shear. Most hold the seen cells nearly still, since the data allow those little room.</summary>
    private void Propose(State from, State to)
    {
        var step = Normal.Sample(random, 0, 1) * Math.Pow(0.3, random.Next(4));
        var move = random.Next(10);
        from.Terms.CopyTo(to.Terms, 0);
        to.Spread = move == 0 ? random.Next(Spreads.Length) : from.Spread;
        to.Variation = move is 1 or 2 ? random.Next(Variations.Length) : from.Variation;
        to.Unevenness = from.Unevenness + (move == 3 ? step : 0);
        for (var cell = 0; cell < cells.Length; cell++)
        {
            cells[cell] = (from.Unevenness * moments[from.Variation][cell]) - (to.Unevenness * moments[to.Variation][cell]);
        }

        // A change of catchability is met by a change in the hidden number that leaves the pairs' terms as they were.
        var pairChange = cells[3];
        cells[0] -= move is 2 or 3 ? pairChange : 0;
        cells[move == 4 ? 0 : random.Next(cells.Length)] += move is 4 or 5 or 6 ? step : 0;
        Transform(cells, -1);
        cells[random.Next(cells.Length)] += move > 6 ? step : 0;
        for (var term = 0; term < cells.Length; term++)
        {
            to.Terms[term] += int.PopCount(term) <= 3 ? cells[term] : 0;
        }
    }

    private double GetLogDensity(State state)
    {
        var spread = Spreads[state.Spread];
        var sum = logSpreadChances[state.Spread] + logVariationChances[state.Variation] + LogNormal(state.Unevenness, 1, 0.3);
        state.Terms.CopyTo(cells, 0);
        Transform(cells, 1);
        for (var cell = 1; cell < cells.Length; cell++)
        {
            var logMean = cells[cell] + (state.Unevenness * moments[state.Variation][cell]);
            var term = state.Terms[cell];
            sum += (counts[cell] * logMean) - Math.Exp(logMean) + int.PopCount(cell) switch
            {
                1 => LogNormal(term, -1.5, 2),
                2 => Math.Log((0.75 * Math.Exp(LogNormal(term, 0, spread))) + (0.25 * Math.Exp(LogNormal(term, 0.5, 1.5)))),
                3 => LogNormal(term, 0, spread),
                _ => 0,
            };
        }

        return sum;
    }

    private double DrawTotal(State state)
    {
        var dependence = Math.Log(1 + Variations[state.Variation]);
        var untestable = Normal.Sample(random, 0.2 * dependence, 0.3 * double.Hypot(Spreads[state.Spread], dependence));
        var total = counts.Sum() + Poisson.Sample(random, Math.Exp(state.Terms[0] + untestable));
        return isWide && random.NextDouble() < 0.1 ? total * Math.Exp(Exponential.Sample(random, 1 / 0.35)) : total;
    }

    /// <param name="Terms">By the pattern of their lists. The first is the intercept.</param>
    private sealed record State(double[] Terms)
    {
        public int Spread { get; set; }

        public int Variation { get; set; }

        public double Unevenness { get; set; }
    }
}
