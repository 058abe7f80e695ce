using System.Runtime.CompilerServices;
using Crc.Analysis.Intervals;

namespace Crc.Analysis.Shrinkage;

/// <summary>One linkage's part in a total: the people that it counts as seen, and what it multiplies the hidden count by.</summary>
internal readonly record struct LinkagePart(double Seen, double Factor);

/// <summary>The posterior distribution function of a total, as straight lines between points.</summary>
internal sealed class TotalDistribution
{
    private const int Points = 600;

    /// <summary>The exponential distribution is followed for this many times its mean.</summary>
    private const double ExponentialReach = 8;

    private readonly double[] totals;
    private readonly double[] cumulative;

    private TotalDistribution(double[] totals, double[] cumulative)
    {
        this.totals = totals;
        this.cumulative = cumulative;
    }

    /// <param name="linkages">They are equally probable.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static TotalDistribution Create(CountCurve hidden, LinkagePart[] linkages)
    {
        // The points crowd towards the people seen, as a hidden count's probability does.
        var origin = linkages.Min(linkage => linkage.Seen - (linkage.Factor * CountCurve.Nobody));
        var from = linkages.Min(linkage => linkage.Seen + (linkage.Factor * hidden.Lowest));
        var growth = Math.Log((linkages.Max(linkage => linkage.Seen + (linkage.Factor * hidden.Highest)) - origin) / (from - origin));
        var totals = new double[Points];
        var cumulative = new double[Points];
        for (var point = 0; point < Points; point++)
        {
            totals[point] = point == 0 ? from : origin + ((from - origin) * Math.Exp(growth * point / (Points - 1)));
            foreach (var linkage in linkages)
            {
                cumulative[point] += hidden.UpTo((totals[point] - linkage.Seen) / linkage.Factor) / linkages.Length;
            }
        }

        return new(totals, cumulative);
    }

    /// <summary>With some chance, the logarithm of the total gains an exponential variate.</summary>
    public TotalDistribution WithPeopleOutOfReach(double chance, double mean)
    {
        if (chance == 0)
        {
            return this;
        }

        var beyond = Enumerable.Range(1, Points).Select(point => totals[^1] * Math.Exp(ExponentialReach * mean * point / Points));
        double[] longer = [.. totals, .. beyond];
        var mixed = new double[longer.Length];
        var raised = 0.0;
        for (var point = 0; point < longer.Length; point++)
        {
            var before = Math.Max(0, point - 1);
            var own = cumulative[Math.Min(point, totals.Length - 1)];
            var between = (own + cumulative[Math.Min(before, totals.Length - 1)]) / 2;
            raised = between + ((raised - between) * Math.Pow(longer[before] / longer[point], 1 / mean));
            mixed[point] = ((1 - chance) * own) + (chance * raised);
        }

        return new(longer, mixed);
    }

    /// <summary>The distribution given that the total is no more than this. If it always is more, it is taken to be just this.</summary>
    public TotalDistribution AtMost(double? bound)
    {
        if (bound is not { } max || max >= totals[^1])
        {
            return this;
        }

        var kept = totals.Count(total => total < max);
        var atBound = Interpolate(max);
        return atBound > 0 ? new([.. totals[..kept], max], [.. cumulative[..kept], atBound]) : new([max], [1]);
    }

    public double ShareUpTo(double total) => Interpolate(total) / cumulative[^1];

    public double Quantile(double share)
    {
        var target = share * cumulative[^1];
        var above = Array.FindIndex(cumulative, probability => probability >= target);
        if (above == 0)
        {
            return totals[0];
        }

        var along = (target - cumulative[above - 1]) / (cumulative[above] - cumulative[above - 1]);
        return totals[above - 1] + (along * (totals[above] - totals[above - 1]));
    }

    /// <summary>The median, with equal tails.</summary>
    public Estimate Central(Confidence confidence) => new(Quantile(0.5), Quantile(confidence.Tail), Quantile(1 - confidence.Tail));

    private double Interpolate(double total)
    {
        var above = Array.FindIndex(totals, point => point > total);
        if (above <= 0)
        {
            return above == 0 ? 0 : cumulative[^1];
        }

        var along = (total - totals[above - 1]) / (totals[above] - totals[above - 1]);
        return cumulative[above - 1] + (along * (cumulative[above] - cumulative[above - 1]));
    }
}
