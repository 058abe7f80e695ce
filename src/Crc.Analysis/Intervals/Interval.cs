namespace Crc.Analysis.Intervals;

/// <summary>Two limits, of which the upper is never below the lower.</summary>
internal sealed record Interval
{
    /// <summary>Limits that coincide in theory may be out of order by this share, through rounding.</summary>
    private const double Rounding = 1e-9;

    public Interval(double lower, double? upper)
    {
        ThrowIfInvalid(lower, upper);
        Lower = lower;
        Upper = upper;
    }

    public double Lower { get; }

    /// <summary>Null when the data set no upper limit.</summary>
    public double? Upper { get; }

    /// <summary>The shortest interval that holds both this one and the estimate's.</summary>
    public Interval Including(Estimate estimate) =>
        new(Math.Min(Lower, estimate.Lower), (Upper, estimate.Upper) is ({ } own, { } theirs) ? Math.Max(own, theirs) : null);

    public static void ThrowIfInvalid(double lower, double? upper)
    {
        if (double.IsNaN(lower) || upper is double.NaN || upper < lower - (Rounding * Math.Abs(lower)))
        {
            throw new ArgumentException("The limits of an interval must be numbers, and in order.", nameof(upper));
        }
    }
}

/// <summary>What an interval's level means. Stored by name.</summary>
internal enum IntervalKind
{
    /// <summary>Intervals made in this way contain the truth in that share of studies.</summary>
    Confidence,

    /// <summary>The truth lies within it with that posterior probability.</summary>
    Credible,
}
