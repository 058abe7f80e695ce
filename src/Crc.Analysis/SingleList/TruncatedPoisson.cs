using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace Crc.Analysis.SingleList;

/// <summary>
/// The zero-truncated Poisson distribution, fitted by maximum likelihood (van der Heijden, Cruyff and van Houwelingen 2003).
/// </summary>
internal sealed class TruncatedPoisson(IReadOnlyList<ContactFrequency> frequencies, double observed, double mean)
{
    /// <summary>The chi-square approximation wants at least this many people expected in each class.</summary>
    private const double MinExpected = 5;

    private const int MaxClasses = 50;

    private readonly double seen = ChanceOfBeingSeen(mean);

    public double Mean => mean;

    /// <returns>Null when nobody was seen more than once: the likelihood then rises without end.</returns>
    public static TruncatedPoisson? Fit(IReadOnlyList<ContactFrequency> frequencies)
    {
        var observed = frequencies.Sum(frequency => (double)frequency.People);
        var average = frequencies.Sum(frequency => (double)frequency.Contacts * frequency.People) / observed;
        double Excess(double rate) => (rate / ChanceOfBeingSeen(rate)) - average;

        return average > 1
            ? new(frequencies, observed, Brent.FindRoot(Excess, average - 1, average, accuracy: 1e-13 * average, maxIterations: 200))
            : null;
    }

    /// <summary>The Horvitz–Thompson total. Its variance has a part for who happened to be seen, and a part for the fitted mean.</summary>
    public Estimate Total(Confidence confidence)
    {
        var unseen = Math.Exp(-mean);
        var slope = observed * unseen / (seen * seen);
        var information = observed * (seen - (mean * unseen)) / (mean * seen * seen);
        var hidden = observed * unseen / seen;
        return Estimate.Create(observed + hidden, confidence.LogNormal(observed, hidden, slope + (slope * slope / information)));
    }

    public GoodnessOfFit Test()
    {
        double ExpectedAt(int contacts) => observed * Poisson.PMF(mean, contacts) / seen;
        double ExpectedFrom(int contacts) => observed * SpecialFunctions.GammaLowerRegularized(contacts, mean) / seen;
        long ObservedWhere(Func<int, bool> holds) =>
            frequencies.Where(frequency => holds(frequency.Contacts)).Sum(frequency => frequency.People);

        var last = 1;
        while (last < MaxClasses && ExpectedFrom(last + 1) >= MinExpected)
        {
            last++;
        }

        List<FrequencyFit> classes =
        [
            .. Enumerable.Range(1, last - 1)
                .Select(times => new FrequencyFit(times, false, ObservedWhere(contacts => contacts == times), ExpectedAt(times))),
            new(last, true, ObservedWhere(contacts => contacts >= last), ExpectedFrom(last)),
        ];
        var tested = PoolSmall(classes);
        var chiSquare = tested.Sum(group => Math.Pow(group.Observed - group.Expected, 2) / group.Expected);
        var df = Math.Max(0, tested.Count - 2);
        return new(classes, chiSquare, df, df > 0 ? ModelScore.ChiSquareTail(chiSquare, df) : null);
    }

    private static double ChanceOfBeingSeen(double rate) => -SpecialFunctions.Expm1(-rate);

    /// <summary>With a high mean the first classes are the small ones. Each joins the next until enough are expected.</summary>
    private static List<(double Observed, double Expected)> PoolSmall(List<FrequencyFit> classes)
    {
        var groups = new List<(double Observed, double Expected)>();
        foreach (var next in classes)
        {
            if (groups is [.., { Expected: < MinExpected } small])
            {
                groups[^1] = (small.Observed + next.Observed, small.Expected + next.Expected);
            }
            else
            {
                groups.Add((next.Observed, next.Expected));
            }
        }

        return groups;
    }
}
