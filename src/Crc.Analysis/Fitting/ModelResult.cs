using System.Text.Json.Serialization;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;

namespace Crc.Analysis.Fitting;

/// <summary>One log-linear model as it is reported. Its figures are null when it has no estimate.</summary>
/// <param name="Formula">The model in R's notation, such as <c>A*B + C</c>.</param>
/// <param name="Terms">Its interactions, such as <c>A:B</c>.</param>
/// <param name="Status">Whether it has an estimate, and if not, why.</param>
/// <param name="Df">Its residual degrees of freedom.</param>
public sealed record ModelResult(string Formula, IReadOnlyList<string> Terms, FitStatus Status, int Df)
{
    /// <summary>The name of a ready-made model, such as C3.</summary>
    [JsonInclude]
    internal string? Label { get; init; }

    /// <summary>Whether it is a variant with <see cref="Selection.CommonDependence"/>.</summary>
    [JsonInclude]
    internal bool HasCommonDependence { get; init; }

    /// <summary>The likelihood-ratio statistic of its goodness of fit.</summary>
    public double? Deviance { get; init; }

    /// <summary>The p-value of the deviance. Null for a saturated model.</summary>
    public double? P { get; init; }

    /// <summary>Akaike's information criterion. For each criterion, less is better.</summary>
    public double? Aic { get; init; }

    /// <summary>AIC corrected for small samples. Null where it is undefined.</summary>
    public double? Aicc { get; init; }

    /// <summary>The Bayesian information criterion.</summary>
    [JsonPropertyName("sic")]
    public double? Bic { get; init; }

    /// <summary>Draper's criterion.</summary>
    [JsonPropertyName("dic")]
    public double? Draper { get; init; }

    /// <summary>The estimated number of people who are on no list.</summary>
    public double? Hidden { get; init; }

    /// <summary>The people seen, plus those hidden.</summary>
    public double? Total { get; init; }

    /// <summary>The total's Wald confidence interval, which is symmetric in the logarithm of the hidden number.</summary>
    public Interval? WaldInterval { get; init; }

    /// <summary>The total's goodness-of-fit confidence interval. In a large search, only the leading models have one.</summary>
    public Interval? DevianceInterval { get; init; }

    /// <summary>The total's profile-likelihood confidence interval. In a large search, only the leading models have one.</summary>
    public Interval? ProfileInterval { get; init; }

    /// <summary>The model with its Wald interval, which costs no refitting.</summary>
    internal static ModelResult FromScore(ModelScore score, FormulaWriter writer, Confidence confidence) => score.HasEstimate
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
    internal static ModelResult WithAllIntervals(ModelScore score, Confidence confidence) =>
        FromScore(score, new(score.Table.Source), confidence)
            .WithLikelihoodIntervals(new ModelFitter(score.Table).Fit(score.Formula), confidence);

    internal ModelResult WithLikelihoodIntervals(FittedModel model, Confidence confidence)
    {
        if (!model.Score.HasEstimate)
        {
            return this;
        }

        var curve = ModelCurve.Create(model);
        return this with { DevianceInterval = curve.DevianceInterval(confidence), ProfileInterval = curve.ProfileInterval(confidence) };
    }
}
