namespace Crc.Analysis.Intervals;

/// <summary>Two limits, of which the upper is never below the lower.</summary>
public sealed record Interval
{
    /// <summary>Limits that coincide in theory may be out of order by this share, through rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>Creates an interval from its limits.</summary>
    /// <exception cref="ArgumentException">A limit is not a number, or the limits are out of order.</exception>
    public Interval(double lower, double? upper)
    {
        ThrowIfInvalid(lower, upper);
        Lower = lower;
        Upper = upper;
    }

    /// <summary>The lower limit.</summary>
    public double Lower { get; }

    /// <summary>The upper limit, or null when the data set none.</summary>
    public double? Upper { get; }

    /// <summary>The shortest interval that holds both this one and the estimate's.</summary>
    internal Interval Including(Estimate estimate) =>
        new(Math.Min(Lower, estimate.Lower), (Upper, estimate.Upper) is ({ } own, { } theirs) ? Math.Max(own, theirs) : null);

    internal static void ThrowIfInvalid(double lower, double? upper)
    {
        if (double.IsNaN(lower) || upper is double.NaN || upper < lower - (Rounding * Math.Abs(lower)))
        {
            throw new ArgumentException("The limits of an interval must be numbers, and in order.", nameof(upper));
        }
    }
}

/// <summary>What an interval's level means.</summary>
/// <remarks>Stored by name.</remarks>
public enum IntervalKind
{
    /// <summary>Intervals made in this way contain the truth in that share of studies.</summary>
    Confidence,

    /// <summary>The truth lies within it with that posterior probability.</summary>
    Credible,
}
