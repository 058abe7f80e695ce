namespace Crc.Analysis.Intervals;

/// <param name="Upper">Null when the data set no upper limit.</param>
internal sealed record Interval(double Lower, double? Upper);

/// <summary>A figure with its interval.</summary>
/// <param name="Upper">Null when the data set no upper limit.</param>
internal sealed record Estimate(double Value, double Lower, double? Upper)
{
    public static Estimate Of(double value, Interval interval) => new(value, interval.Lower, interval.Upper);

    /// <summary>Stretches the interval to the value: with almost nobody hidden, a multinomial profile can end just short of it.</summary>
    public static Estimate Around(double value, Interval interval) =>
        new(value, Math.Min(interval.Lower, value), interval.Upper is { } upper ? Math.Max(upper, value) : null);

    public static Estimate Exactly(double value) => new(value, value, value);

    /// <summary>The sum of independent estimates, by recovering each one's variance from its limits (Zou and Donner 2008).</summary>
    public static Estimate Sum(IReadOnlyCollection<Estimate> parts)
    {
        var value = parts.Sum(part => part.Value);
        var below = Math.Sqrt(parts.Sum(part => Math.Pow(part.Value - part.Lower, 2)));
        var above = Math.Sqrt(parts.Sum(part => Math.Pow(part.Upper - part.Value ?? 0, 2)));
        return new(value, value - below, parts.Any(part => part.Upper is null) ? null : value + above);
    }

    /// <summary>A known number divided by this estimate, so that its limits change places.</summary>
    public Estimate Into(double dividend) => new(dividend / Value, dividend / Upper ?? 0, dividend / Lower);

    /// <summary>The same value, with limits that take in the other's too.</summary>
    public Estimate Including(Estimate other) =>
        new(Value, Math.Min(Lower, other.Lower), (Upper, other.Upper) is ({ } own, { } theirs) ? Math.Max(own, theirs) : null);

    public Estimate AtLeast(double least) => new(Math.Max(Value, least), Math.Max(Lower, least), Upper < least ? least : Upper);

    public Estimate Times(double factor) => new(Value * factor, Lower * factor, Upper * factor);
}
