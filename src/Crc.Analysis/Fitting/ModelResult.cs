using System.Text.Json.Serialization;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;

namespace Crc.Analysis.Fitting;

/// <summary>One model as it is reported. Its figures are null when it has no estimate.</summary>
internal sealed record ModelResult(string Formula, IReadOnlyList<string> Terms, FitStatus Status, int Df)
{
    /// <summary>The name of a ready-made model, such as C3.</summary>
    public string? Label { get; init; }

    /// <summary>Whether it is a variant with <see cref="Selection.CommonDependence"/>.</summary>
    public bool HasCommonDependence { get; init; }

    public double? Deviance { get; init; }

    public double? P { get; init; }

    public double? Aic { get; init; }

    public double? Aicc { get; init; }

    [JsonPropertyName("sic")]
    public double? Bic { get; init; }

    [JsonPropertyName("dic")]
    public double? Draper { get; init; }

    public double? Hidden { get; init; }

    public double? Total { get; init; }

    public Interval? WaldInterval { get; init; }

    /// <summary>Like <see cref="ProfileInterval"/>, worked out only for the leading models of a large search.</summary>
    public Interval? DevianceInterval { get; init; }

    public Interval? ProfileInterval { get; init; }

    /// <summary>The model with its Wald interval, which costs no refitting.</summary>
    public static ModelResult FromScore(ModelScore score, FormulaWriter writer, Confidence confidence) => score.HasEstimate
        ? new(writer.Write(score.Formula), writer.Interactions(score.Formula), score.Status, score.DegreesOfFreedom)
        {
            Deviance = score.Deviance,
            P = score.P,
            Aic = score.Aic,
            Aicc = score.Aicc,
            Bic = score.Bic,
            Draper = score.Draper,
            Hidden = score.Hidden,
            Total = score.Total,
            WaldInterval = confidence.Wald(score.Table.Observed, score.Hidden, score.LogHiddenError),
        }
        : new(writer.Write(score.Formula), writer.Interactions(score.Formula), score.Status, score.DegreesOfFreedom);

    /// <summary>The model with all its intervals.</summary>
    public static ModelResult WithAllIntervals(ModelScore score, Confidence confidence) =>
        FromScore(score, new(score.Table.Source), confidence)
            .WithLikelihoodIntervals(new ModelFitter(score.Table).Fit(score.Formula), confidence);

    public ModelResult WithLikelihoodIntervals(FittedModel model, Confidence confidence)
    {
        if (!model.Score.HasEstimate)
        {
            return this;
        }

        var curve = ModelCurve.Create(model);
        return this with { DevianceInterval = curve.DevianceInterval(confidence), ProfileInterval = curve.ProfileInterval(confidence) };
    }
}
