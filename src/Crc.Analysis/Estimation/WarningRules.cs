using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;
using static Crc.Analysis.OldFormat;

namespace Crc.Analysis.Estimation;

/// <summary>When an estimate deserves a caution, and in what words. Each rule gives its text, or null when it does not apply.</summary>
internal sealed class WarningRules(AnalysisPlan plan, EstimationResult result)
{
    private const int ThinPair = 5;
    private const int ThinTable = 10;
    private const int MaxNamed = 4;

    /// <summary>Models within this of the least criterion have about as much support as the best (Burnham and Anderson 2002).</summary>
    private const double AsGood = 2;

    /// <summary>The ratio of the highest good estimate to the lowest at which they are said to disagree.</summary>
    private const double Disagreement = 1.25;

    /// <summary>The ratio of the upper limit to the lower at which an interval says little.</summary>
    private const double Wide = 5;

    private readonly int lists = result.Table.Lists.Count;
    private readonly bool isLogLinear = plan.Options.Bayes is null;
    private readonly long overlapping = result.Table.Pooled().Overlapping();

    public IEnumerable<Warning> All()
    {
        (WarningKind Kind, string? Text)[] warnings = result.Headline is null
            ? [(WarningKind.NoEstimate, NoEstimate()), (WarningKind.UnknownStratum, UnknownStratum())]
            :
            [
                (WarningKind.AbovePopulation, AbovePopulation()),
                (WarningKind.PoorFit, isLogLinear ? PoorFit() : null),
                (WarningKind.Saturated, isLogLinear ? Saturated() : null),
                (WarningKind.ThinOverlap, ThinOverlap()),
                (WarningKind.WideInterval, WideInterval()),
                (WarningKind.ModelsDisagree, isLogLinear ? ModelsDisagree() : null),
                (WarningKind.ThinStrata, ThinStrata()),
                (WarningKind.UnknownStratum, UnknownStratum()),
                (WarningKind.PartialSearch, isLogLinear ? PartialSearch() : null),
                .. new UncertaintyWarnings(plan, result).All(),
                (WarningKind.Untestable, Untestable()),
                (WarningKind.IntervalLimits, new UncertaintyWarnings(plan, result).IntervalLimits()),
            ];
        return warnings.Where(warning => warning.Text is not null).Select(warning => new Warning(warning.Kind, warning.Text!));
    }

    private static string Some(List<string> names) =>
        string.Join("; ", names.Take(MaxNamed)) + (names.Count > MaxNamed ? $"; and {names.Count - MaxNamed} more" : "");

    private string NoEstimate() => "There is no estimate. " + result switch
    {
        _ when overlapping == 0 => "Nobody is on more than one list, so the lists say nothing about how many people they all miss. "
            + "Check the matching, or add a list that reaches the same people.",
        _ when result.Coverage().FirstOrDefault(list => list.Ascertainment == 1) is { } whole =>
            $"Everyone seen is on {whole.List}. Either it is complete, or it was compiled from the others and should be left out.",
        { Search: null } => "Every stratum is too thin to estimate by itself. Use fewer strata, or one joint model.",
        { Search.Selected: { } model } => $"{model.Reason()} Try a model with fewer interactions, or pool lists.",
        _ => "Empty cells leave no model with a finite estimate. Pool lists, or force fewer terms.",
    };

    private string? AbovePopulation() => result switch
    {
        { Prevalence.Overall: { Corrected.Value: > 1 } overall } =>
            $"The estimate is above the whole population of {Count(overall.Population)}, which is impossible. Matches may be missing, "
            + "or the lists may cover other people than the population does.",
        { Prevalence.Groups: var groups } when groups.Where(group => group.Corrected?.Value > 1).ToList() is [_, ..] above =>
            $"The estimate is above the population in some groups, which is impossible: {Some(above.ConvertAll(group => group.Label))}.",
        { Prevalence.Overall: { Corrected.Upper: > 1 } overall } =>
            $"The upper limit is above the whole population of {Count(overall.Population)}, so it sets no useful bound.",
        _ => null,
    };

    private string? PoorFit()
    {
        if (result.Search?.Selected is { P: < ModelScore.PoorFit } model)
        {
            return $"The model fits the table poorly (deviance {model.Deviance:0.0} on {model.Df} df, p {(model.P < 0.001 ? "" : "= ")}"
                + $"{P(model.P.Value)}). The lists depend on each other in a way that it misses, so the estimate may be well off.";
        }

        return StrataWhere(stratum => stratum.Model?.P < ModelScore.PoorFit) is { } strata
            ? $"The model fits poorly in some strata, so their estimates may be well off: {strata}."
            : null;
    }

    private string? Saturated()
    {
        const string Consequence =
            "It has as many parameters as the table has cells, so it fits any counts exactly and its fit is no evidence for it.";
        return lists == 2 ? null
            : result.Search?.Selected?.Df == 0 ? $"The model is saturated. {Consequence}"
            : StrataWhere(stratum => stratum.Model?.Df == 0) is { } strata ? $"The model is saturated for {strata}. {Consequence}"
            : null;
    }

    private string? ThinOverlap()
    {
        const string Consequence = "A few matches more or fewer would change the estimate a good deal.";
        var thin = result.Pairs.Where(pair => pair.Both < ThinPair).Select(pair => List(pair.Lists)).ToList();
        return overlapping < ThinTable ? $"The overlap is thin: fewer than {ThinTable} people are on more than one list. {Consequence}"
            : thin.Count > 0 ? $"Some overlaps are thin, with fewer than {ThinPair} people in common: {Some(thin)}. {Consequence}"
            : null;
    }

    private string? WideInterval() => result.Headline!.Total switch
    {
        { Upper: null } => "The data set no upper limit. Quote the lower limit as a minimum, and not the estimate.",
        var total when total.Upper > Wide * total.Lower =>
            $"The upper limit is {Count(total.Upper.Value / total.Lower)} times the lower. Quote the range, and not the estimate alone.",
        _ => null,
    };

    private string? ModelsDisagree()
    {
        if (result.Search is not { Selected.Total: { } selected } search)
        {
            return null;
        }

        Func<ModelResult, double?> criterion = search.Method switch
        {
            SelectionMethod.Aicc => model => model.Aicc,
            SelectionMethod.Sic => model => model.Sic,
            SelectionMethod.Dic => model => model.Dic,
            _ => model => model.Aic,
        };
        var limit = search.Models.Min(criterion) + AsGood;
        double[] totals = [selected, .. search.Models.Where(model => criterion(model) <= limit).Select(model => model.Total!.Value)];
        return totals.Max() > Disagreement * totals.Min()
            ? $"Good models disagree. Those that the data support about as well as this one, or better, give from {Count(totals.Min())} "
                + $"to {Count(totals.Max())} people."
            : null;
    }

    private string? ThinStrata() => StrataWhere(stratum => stratum.Total is null) is { } strata
        ? $"Some strata are too thin to estimate: {strata}. The total counts the people seen there but omits those hidden there, "
            + "so it is too low."
        : null;

    private string? UnknownStratum() => plan.Unknown == 0
        ? null
        : $"The stratum is unknown for {People(plan.Unknown)}. They were shared out in proportion to others who are on the same lists, "
            + "so each stratum's figures are a little less certain than they look.";

    private string? PartialSearch() => plan.Models.Search switch
    {
        { Scope: SearchScope.AllTwoWay } =>
            "With six lists the search covers every model with two-way interactions, and none with higher ones.",
        { Scope: SearchScope.Stepwise, Method: { } method } when method.IsCriterion() =>
            "With strata, or more than six lists, there are too many models to fit them all. The search was stepwise, and may have "
            + "missed a better one.",
        _ => null,
    };

    private string Untestable() => lists == 2
        ? "With two lists, independence cannot be tested. If being on one makes a person more likely to be on the other, the estimate is "
            + "too low; if less likely, too high."
        : $"The {lists}-way interaction can never be tested. The estimate assumes that people on no list follow the same pattern of "
            + "dependence as the people seen, and no fit, however good, can confirm that.";

    private string? StrataWhere(Func<StratumResult, bool> condition) =>
        result.Strata.Where(condition).Select(stratum => string.Join(", ", stratum.Levels)).ToList() is [_, ..] names ? Some(names) : null;
}
