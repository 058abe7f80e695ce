namespace Crc.Analysis.Intervals;

/// <summary>A figure with the limits of its <see cref="Interval"/>.</summary>
public sealed record Estimate
{
    /// <summary>Creates a figure with its limits.</summary>
    /// <exception cref="ArgumentException">A limit is not a number, or the limits are out of order.</exception>
    public Estimate(double value, double lower, double? upper)
    {
        Interval.ThrowIfInvalid(lower, upper);
        Value = value;
        Lower = lower;
        Upper = upper;
    }

    /// <summary>The point estimate, which is not rounded.</summary>
    public double Value { get; }

    /// <summary>The lower limit.</summary>
    public double Lower { get; }

    /// <summary>The upper limit, or null when the data set none.</summary>
    public double? Upper { get; }

    internal static Estimate Create(double value, Interval interval) => new(value, interval.Lower, interval.Upper);

    /// <summary>Stretches the interval to the value: with almost nobody hidden, a multinomial profile can end just short of it.</summary>
    internal static Estimate Around(double value, Interval interval) =>
        new(value, Math.Min(interval.Lower, value), interval.Upper is { } upper ? Math.Max(upper, value) : null);

    internal static Estimate Exactly(double value) => new(value, value, value);

    /// <summary>The sum of independent estimates, by recovering each one's variance from its limits (Zou and Donner 2008).</summary>
    internal static Estimate Sum(IReadOnlyCollection<Estimate> parts)
    {
        var value = parts.Sum(part => part.Value);
        var below = Math.Sqrt(parts.Sum(part => Math.Pow(part.Value - part.Lower, 2)));
        var above = Math.Sqrt(parts.Sum(part => Math.Pow(part.Upper - part.Value ?? 0, 2)));
        return new(value, value - below, parts.Any(part => part.Upper is null) ? null : value + above);
    }

    /// <summary>Divides a known number by an estimate. The estimate's upper limit gives the quotient's lower one.</summary>
    internal static Estimate Divide(double dividend, Estimate divisor) =>
        new(dividend / divisor.Value, dividend / divisor.Upper ?? 0, dividend / divisor.Lower);

    internal Interval GetInterval() => new(Lower, Upper);

    /// <summary>The same value, with limits that take in the other's too.</summary>
    internal Estimate Including(Estimate other) =>
        new(Value, Math.Min(Lower, other.Lower), (Upper, other.Upper) is ({ } own, { } theirs) ? Math.Max(own, theirs) : null);

    internal Estimate AtLeast(double min) => new(Math.Max(Value, min), Math.Max(Lower, min), Upper < min ? min : Upper);

    internal Estimate Times(double factor) => new(Value * factor, Lower * factor, Upper * factor);
}
