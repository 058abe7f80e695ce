using Crc.Analysis.LogLinear;
using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace Crc.Analysis.Intervals;

/// <summary>
/// The deviance of the table completed with some number of unseen people, and the number that the model then fits to them.
/// </summary>
internal readonly record struct CompletedFit(double Deviance, double FittedUnseen);

/// <summary>A point on the profile likelihood: twice its fall from the maximum, which is compared with chi-square on 1 df.</summary>
internal sealed record ProfilePoint(double Total, double Rise);

/// <summary>The two likelihood intervals of a model. Both come from refitting it with a trial count in the unseen cell.</summary>
/// <param name="complete">Null when the refit fails, which happens only for absurdly large counts.</param>
/// <param name="logError">Roughly the standard error of the logarithm of <paramref name="hidden"/>; it only steers the search.</param>
internal sealed class LikelihoodCurve(
    Func<double, CompletedFit?> complete,
    double observed,
    double hidden,
    double deviance,
    double logError)
{
    private const int MaxIterations = 100;
    private const int CurvePoints = 60;

    /// <summary>On the scale of ln(1 + unseen). The step that is this short is still taken, and leaves about its square.</summary>
    private const double Tolerance = 1e-4;

    private static readonly double Farthest = Math.Log(ModelScore.MaxHidden);

    private (double Unseen, double Height)? peak;

    /// <summary>Where the deviance of the completed table has risen by the chi-square cut (Regal and Hook 1984).</summary>
    public Interval DevianceInterval(Confidence confidence) => Cut(DevianceAt, hidden, deviance, confidence.Z);

    /// <summary>The same cut on the multinomial likelihood (Cormack 1992).</summary>
    public Interval ProfileInterval(Confidence confidence)
    {
        var (unseen, height) = peak ??= FindPeak();
        return Cut(MultinomialAt, unseen, height, confidence.Z);
    }

    /// <summary>The profile likelihood from a little below the interval to a little above it.</summary>
    public IReadOnlyList<ProfilePoint> Profile(Confidence confidence)
    {
        var (unseen, height) = peak ??= FindPeak();
        var span = Cut(MultinomialAt, unseen, height, 1.3 * confidence.Z);
        var from = Math.Log(1 + span.Lower - observed);
        var to = Math.Log(1 + (span.Upper - observed ?? 100 * (1 + hidden)));
        return
        [
            .. Enumerable.Range(0, CurvePoints + 1)
                .Select(index => Math.Exp(from + ((to - from) * index / CurvePoints)) - 1)
                .Select(trial => new ProfilePoint(observed + trial, Math.Max(0, MultinomialAt(trial).Height - height)))
                .Where(point => double.IsFinite(point.Rise)),
        ];
    }

    /// <summary>ln Γ(x + 1) − x ln x + x, by Stirling's series where the subtraction would lose its digits.</summary>
    private static double StirlingRemainder(double x) => x switch
    {
        <= 0 => 0,
        < 100 => SpecialFunctions.GammaLn(x + 1) - (x * Math.Log(x)) + x,
        _ => (Math.Log(2 * Math.PI * x) / 2) + (1 / (12 * x)) - (1 / (360 * x * x * x)),
    };

    private Point DevianceAt(double unseen) =>
        complete(unseen) is { } fit ? new(fit.Deviance, 2 * Math.Log(unseen / fit.FittedUnseen)) : Point.Failed;

    /// <summary>
    /// Minus twice the multinomial log-likelihood. It differs from the deviance only by what Stirling's formula leaves out.
    /// </summary>
    private Point MultinomialAt(double unseen)
    {
        var total = observed + unseen;
        return complete(unseen) is { } fit
            ? new(
                fit.Deviance + (2 * (StirlingRemainder(unseen) - StirlingRemainder(total))),
                2 * (SpecialFunctions.DiGamma(unseen + 1) - SpecialFunctions.DiGamma(total + 1) + Math.Log(total / fit.FittedUnseen)))
            : Point.Failed;
    }

    /// <summary>The multinomial estimate lies a little below the Poisson one, and may be at zero.</summary>
    private (double Unseen, double Height) FindPeak()
    {
        var upper = Math.Log(1 + hidden);
        var reach = Math.Min(logError * logError, 1) + Tolerance;
        double Slope(double position) => MultinomialAt(Math.Exp(position) - 1).Slope;

        var lower = Math.Max(0, upper - reach);
        var slope = Slope(lower);
        while (slope > 0 && lower > 0)
        {
            upper = lower;
            lower = Math.Max(0, lower - (reach *= 2));
            slope = Slope(lower);
        }

        var position = slope < 0 && Brent.TryFindRoot(Slope, lower, upper, 1e-7, MaxIterations, out var root)
            ? root
            : slope < 0 ? upper : lower;
        return (Math.Exp(position) - 1, MultinomialAt(Math.Exp(position) - 1).Height);
    }

    private Interval Cut(Func<double, Point> curve, double centre, double least, double z) =>
        new(observed + (Limit(curve, centre, least, z, direction: -1) ?? 0), observed + Limit(curve, centre, least, z, direction: 1));

    /// <summary>
    /// The root of the rise is nearly straight in ln(1 + unseen), so Newton's method from the Wald limit takes two or three refits.
    /// A step that would leave the bracket bisects it instead.
    /// </summary>
    /// <returns>Null when the curve stays under the cut all the way to zero, or to <see cref="ModelScore.MaxHidden"/>.</returns>
    private double? Limit(Func<double, Point> curve, double centre, double least, double z, int direction)
    {
        var start = Math.Log(1 + centre);
        var room = direction > 0 ? Farthest - start : start;
        var inside = 0.0;
        var outside = double.PositiveInfinity;
        var distance = Math.Min(room, Math.Clamp(z * logError, 1e-9, 3));
        for (var iteration = 0; iteration < MaxIterations && room > 0; iteration++)
        {
            var unseen = Math.Max(0, Math.Exp(start + (direction * distance)) - 1);
            var point = curve(unseen);
            var root = Math.Sqrt(Math.Max(0, point.Height - least));
            if (root < z && distance >= room)
            {
                return null;
            }

            (inside, outside) = root < z ? (distance, outside) : (inside, distance);
            var step = (z - root) * 2 * root / (direction * point.Slope * (1 + unseen));
            if (Math.Abs(root - z) < Tolerance * 10 && Math.Abs(step) < Tolerance)
            {
                return Math.Max(0, Math.Exp(start + (direction * (distance + step))) - 1);
            }

            if (outside - inside < Tolerance * Tolerance)
            {
                return double.IsFinite(point.Height) && Math.Abs(root - z) < 0.1 ? unseen : null;
            }

            var isSafe = distance + step > inside && distance + step < Math.Min(outside, (4 * distance) + 1);
            distance = Math.Min(room, isSafe ? distance + step : double.IsFinite(outside) ? (inside + outside) / 2 : (2 * distance) + 0.1);
        }

        return null;
    }

    private readonly record struct Point(double Height, double Slope)
    {
        public static Point Failed => new(double.PositiveInfinity, double.NaN);
    }
}
