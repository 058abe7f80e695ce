using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;

namespace Crc.Portal.Wording;

/// <summary>What the parts of an estimate are called, wherever they appear.</summary>
internal static class EstimationWording
{
    /// <summary>As a heading or a label, or after a colon.</summary>
    public static string Name(this SelectionMethod method) => method switch
    {
        SelectionMethod.Aic => T("AIC"),
        SelectionMethod.Aicc => T("AICc"),
        SelectionMethod.Bic => T("BIC"),
        SelectionMethod.Draper => T("Draper's criterion"),
        SelectionMethod.Forward => T("Forward selection"),
        SelectionMethod.Backward => T("Backward elimination"),
        SelectionMethod.Sparse => T("The sparse method"),
        _ => throw new ArgumentOutOfRangeException(nameof(method)),
    };

    public static string Name(this Heterogeneity heterogeneity) => heterogeneity switch
    {
        Heterogeneity.Chao => T("Chao"),
        Heterogeneity.Poisson => T("Poisson"),
        Heterogeneity.Darroch => T("Darroch"),
        Heterogeneity.Gamma => T("Gamma"),
        _ => throw new ArgumentOutOfRangeException(nameof(heterogeneity)),
    };

    /// <summary>What an interval allows for, as a list: "chance and the choice of model".</summary>
    public static string Name(this IReadOnlyList<UncertaintySource> sources) =>
        sources is [UncertaintySource.Chance] ? T("chance alone") : Format.List(sources.Select(Name));

    /// <summary>A stratum or group, by its levels. With none, it is the whole population.</summary>
    public static string NameGroup(IReadOnlyList<string> levels) =>
        levels.Count == 0 ? T("Everyone") : string.Join(", ", levels.Select(NameLevel));

    /// <summary>"sex female or male".</summary>
    public static string Name(this Restriction restriction) =>
        $"{NameVariable(restriction.Variable)} {ListLevels(restriction.Levels)}";

    /// <summary>"p = 0.012", or "p &lt; 0.001".</summary>
    public static string StateP(double p) => p < 0.001 ? T($"p < {Format.Number(0.001, 3)}") : T($"p = {Format.Number(p, 3)}");

    /// <summary>Why a model has no estimate; null if it has one.</summary>
    public static string? Explain(this FitStatus status) => status switch
    {
        FitStatus.Ok => null,
        FitStatus.NoMaximum => T("Empty cells leave the likelihood without a maximum, so the estimate does not exist."),
        FitStatus.NotIdentified =>
            T("The model has more parameters than the table can tell apart, so any hidden number fits equally well."),
        FitStatus.Absurd => T("The model extrapolates to more people than have ever lived, so it gives no usable estimate."),
        FitStatus.NotConverged => T("The fit did not converge, because the counts differ by too many orders of magnitude."),
        _ => throw new ArgumentOutOfRangeException(nameof(status)),
    };

    private static string Name(UncertaintySource source) => source switch
    {
        UncertaintySource.Chance => T("chance"),
        UncertaintySource.ModelChoice => T("the choice of model"),
        UncertaintySource.Dependence => T("dependence between the lists"),
        UncertaintySource.DoubtfulMatches => T("doubtful matches"),
        UncertaintySource.GraphChoice => T("the choice of graph"),
        UncertaintySource.UnseenGroups => T("unseen groups that are easier or harder to find"),
        UncertaintySource.ChanceWithinModels => T("chance, averaged over the models"),
        _ => throw new ArgumentOutOfRangeException(nameof(source)),
    };
}
