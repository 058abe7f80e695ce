using Crc.Analysis.LogLinear;
using MathNet.Numerics.Distributions;

namespace Crc.Analysis.Intervals;

/// <summary>A confidence level, and the intervals that have a closed form.</summary>
internal sealed class Confidence(double level)
{
    public const double DefaultLevel = 0.95;

    public double Level => level;

    /// <summary>The probability beyond each limit.</summary>
    public double Tail => (1 - level) / 2;

    /// <summary>The normal quantile: 1.96 at 95%. Its square is the chi-square cut.</summary>
    public double Z { get; } = Normal.InvCDF(0, 1, (1 + level) / 2);

    public static Outcome<Confidence> FromLevel(double level) => Math.Round(level, 8) is >= 0.5 and <= 0.999 and var rounded
        ? new Confidence(rounded)
        : new LevelOutOfRange();

    /// <summary>People write a level as a percentage or as a proportion.</summary>
    public static double ToProportion(double level) => level > 1 ? level / 100 : level;

    /// <summary>Symmetric in the logarithm of the hidden number, so the lower limit is never below the people seen.</summary>
    public Interval Wald(double observed, double hidden, double logError)
    {
        var factor = Math.Exp(Z * logError);
        return new(observed + (hidden / factor), hidden * factor < ModelScore.MaxHidden ? observed + (hidden * factor) : null);
    }

    /// <summary>Takes the hidden number as log-normal with this variance (Chao 1987).</summary>
    public Interval LogNormal(double observed, double hidden, double variance) =>
        Wald(observed, hidden, hidden > 0 ? Math.Sqrt(Math.Log(1 + (variance / (hidden * hidden)))) : 0);

    /// <summary>A proportion with its score interval (Wilson 1927).</summary>
    public Estimate Proportion(double cases, double outOf)
    {
        if (cases > outOf)
        {
            return Estimate.Exactly(cases / outOf);
        }

        var centre = (cases + (Z * Z / 2)) / (outOf + (Z * Z));
        var margin = Z * Math.Sqrt((cases * (outOf - cases) / outOf) + (Z * Z / 4)) / (outOf + (Z * Z));
        return new(cases / outOf, Math.Clamp(centre - margin, 0, cases / outOf), Math.Clamp(centre + margin, cases / outOf, 1));
    }
}

internal sealed record LevelOutOfRange : Refusal;
