using MathNet.Numerics;

namespace Crc.Analysis.LogLinear;

/// <summary>All that selection needs to know of a fitted model. The figures mean something only when it has an estimate.</summary>
/// <param name="Parameters">The nominal number: one that is −∞ because its overlap is empty still counts.</param>
/// <param name="LogHiddenError">The standard error of the logarithm of <paramref name="Hidden"/>.</param>
internal sealed record ModelScore(
    ModelTable Table,
    ModelFormula Formula,
    FitStatus Status,
    int Parameters,
    double Deviance = 0,
    double Hidden = 0,
    double LogHiddenError = 0)
{
    /// <summary>A model whose deviance has a p-value below this fits badly.</summary>
    public const double PoorFit = 0.05;

    /// <summary>Far more people than have ever lived. An estimate beyond it is none, and so is a limit.</summary>
    public const double MaxHidden = 1e12;

    /// <summary>The solution, so that its intervals can be had without fitting it again. Empty when there is no estimate.</summary>
    public double[] Coefficients { get; init; } = [];

    public bool HasEstimate => Status == FitStatus.Ok;

    public int DegreesOfFreedom => Table.Cells - Parameters;

    public double Total => Table.Observed + Hidden;

    public double Aic => Deviance - (2 * DegreesOfFreedom);

    public double? Aicc => DegreesOfFreedom > 1 ? Deviance + (2.0 * Table.Cells * Parameters / (DegreesOfFreedom - 1)) : null;

    public double Bic => Deviance - (Math.Log(Table.Observed) * DegreesOfFreedom);

    /// <summary>Draper's criterion, as Hook and Regal (1997) use it; not the deviance information criterion.</summary>
    public double Draper => Deviance - (Math.Log(Table.Observed / (2 * Math.PI)) * DegreesOfFreedom);

    public double? P => DegreesOfFreedom > 0 ? ChiSquareTail(Deviance, DegreesOfFreedom) : null;

    public static double ChiSquareTail(double statistic, int degreesOfFreedom) =>
        statistic <= 0 ? 1 : SpecialFunctions.GammaUpperRegularized(degreesOfFreedom / 2.0, statistic / 2);
}
