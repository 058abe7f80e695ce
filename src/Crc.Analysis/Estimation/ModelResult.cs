using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;

namespace Crc.Analysis.Estimation;

/// <summary>One model as it is reported. Its figures are null when it has no estimate.</summary>
internal sealed record ModelResult(string Formula, IReadOnlyList<string> Terms, FitStatus Status, int Df)
{
    /// <summary>The name of a ready-made model, such as C3.</summary>
    public string? Label { get; init; }

    public double? Deviance { get; init; }

    public double? P { get; init; }

    public double? Aic { get; init; }

    public double? Aicc { get; init; }

    public double? Sic { get; init; }

    public double? Dic { get; init; }

    public double? Hidden { get; init; }

    public double? Total { get; init; }

    public Interval? WaldInterval { get; init; }

    /// <summary>Like <see cref="ProfileInterval"/>, worked out only for the leading models of a large search.</summary>
    public Interval? DevianceInterval { get; init; }

    public Interval? ProfileInterval { get; init; }

    /// <summary>The model with its Wald interval, which costs no refitting.</summary>
    public static ModelResult Of(ModelScore score, FormulaWriter writer, Confidence confidence) => score.HasEstimate
        ? new(writer.Write(score.Formula), writer.Interactions(score.Formula), score.Status, score.DegreesOfFreedom)
        {
            Deviance = score.Deviance,
            P = score.P,
            Aic = score.Aic,
            Aicc = score.Aicc,
            Sic = score.Sic,
            Dic = score.Dic,
            Hidden = score.Hidden,
            Total = score.Total,
            WaldInterval = confidence.Wald(score.Table.Observed, score.Hidden, score.LogHiddenError),
        }
        : new(writer.Write(score.Formula), writer.Interactions(score.Formula), score.Status, score.DegreesOfFreedom);

    /// <summary>The model with all its intervals.</summary>
    public static ModelResult InFull(ModelScore score, Confidence confidence) =>
        Of(score, new(score.Table.Source), confidence).WithLikelihoodIntervals(new ModelFitter(score.Table).Fit(score.Formula), confidence);

    public ModelResult WithLikelihoodIntervals(FittedModel model, Confidence confidence)
    {
        if (!model.Score.HasEstimate)
        {
            return this;
        }

        var curve = ModelCurve.Of(model);
        return this with { DevianceInterval = curve.DevianceInterval(confidence), ProfileInterval = curve.ProfileInterval(confidence) };
    }

    /// <summary>Why the model has no estimate; null if it has one.</summary>
    public string? Reason() => Status switch
    {
        FitStatus.Ok => null,
        FitStatus.NoMaximum => "Empty cells leave the likelihood without a maximum, so the estimate does not exist.",
        FitStatus.NotIdentified => "The model has more parameters than the table can tell apart, so any hidden number fits equally well.",
        FitStatus.Absurd => "The model extrapolates to more people than have ever lived, which is no estimate.",
        _ => "The fit did not converge, because the counts differ by too many orders of magnitude.",
    };
}
