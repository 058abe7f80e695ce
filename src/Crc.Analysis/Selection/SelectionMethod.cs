using System.Text.Json.Serialization;
using Crc.Analysis.LogLinear;

namespace Crc.Analysis.Selection;

/// <summary>How a model is chosen: by the least value of a criterion, or step by step with a test.</summary>
public enum SelectionMethod
{
    /// <summary>Akaike's information criterion.</summary>
    Aic,

    /// <summary>AIC corrected for small samples.</summary>
    Aicc,

    /// <summary>The Bayesian information criterion. Hook and Regal call it SIC, after Schwarz, and so does the stored format.</summary>
    [JsonStringEnumMemberName("Sic")]
    Bic,

    /// <summary>Draper's criterion, which Hook and Regal call DIC.</summary>
    [JsonStringEnumMemberName("Dic")]
    Draper,

    /// <summary>Starts from independence, and adds interactions while a likelihood-ratio test supports them.</summary>
    Forward,

    /// <summary>Starts from a large model, and drops the interactions that a likelihood-ratio test does not support.</summary>
    Backward,

    /// <summary>The stepwise method of Chan, Silverman and Vincent (2021), for lists of which some pairs share nobody.</summary>
    Sparse,
}

internal static class Criteria
{
    /// <summary>Differences smaller than this are rounding error, and must not decide between two models.</summary>
    private const double Resolution = 1e-6;

    public static bool IsCriterion(this SelectionMethod method) => method <= SelectionMethod.Draper;

    /// <returns>Infinity for a model that has no estimate, or for which the criterion is undefined.</returns>
    public static double Evaluate(this SelectionMethod criterion, ModelScore model) => criterion switch
    {
        _ when !model.HasEstimate => double.PositiveInfinity,
        SelectionMethod.Aicc => model.Aicc ?? double.PositiveInfinity,
        SelectionMethod.Bic => model.Bic,
        SelectionMethod.Draper => model.Draper,
        _ => model.Aic,
    };

    /// <summary>
    /// Best first. A tie goes to the simpler model, then to the smaller estimate, so the order of the lists never decides.
    /// </summary>
    public static ModelScore[] Rank(this SelectionMethod criterion, IReadOnlyList<ModelScore> models) =>
        Rank(model => criterion.Evaluate(model), models);

    public static ModelScore[] Rank(Func<ModelScore, double> criterion, IReadOnlyList<ModelScore> models)
    {
        var ranked = new Ranked[models.Count];
        for (var index = 0; index < ranked.Length; index++)
        {
            ranked[index] = new(Rounded(criterion(models[index])), index, models[index]);
        }

        Array.Sort(ranked, Compare);
        return Array.ConvertAll(ranked, entry => entry.Model);
    }

    public static double Rounded(double value) => Math.Round(value / Resolution);

    private static int Compare(Ranked left, Ranked right)
    {
        var order = left.Value.CompareTo(right.Value);
        order = order != 0 ? order : right.Model.HasEstimate.CompareTo(left.Model.HasEstimate);
        order = order != 0 ? order : left.Model.Parameters - right.Model.Parameters;
        order = order != 0 ? order : left.Model.Hidden.CompareTo(right.Model.Hidden);
        return order != 0 ? order : left.Index - right.Index;
    }

    private sealed record Ranked(double Value, int Index, ModelScore Model);
}
