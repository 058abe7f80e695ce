using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;

namespace Crc.Analysis.Resampling;

/// <summary>
/// The leading models of a search, among which each replicate chooses again. A model far down the ranking is hardly ever the best for a
/// resample, so this gives nearly the interval of the whole search at a small part of its cost (Silverman, Chan and Vincent 2024).
/// </summary>
internal sealed class Shortlist
{
    /// <summary>No resample makes up this much of a criterion. Models so far behind are often the largest, and slowest to fit.</summary>
    private const double OutOfReach = 200;

    private readonly Func<ModelScore, double> criterion;
    private readonly List<ModelFormula> plain;
    private readonly List<ModelFormula> withCommonDependence;

    /// <param name="maxModels">Up to a third of them are the search's variants with <see cref="CommonDependence"/>.</param>
    public Shortlist(ModelChoice choice, Func<ModelScore, double> criterion, int maxModels)
    {
        this.criterion = criterion;
        withCommonDependence = [.. choice.Variants.OrderBy(model => model != choice.Selected).Take(maxModels / 3).Select(FormulaOf)];
        var limit = choice.Selected is { } selected ? criterion(selected) + OutOfReach : double.PositiveInfinity;
        var others = choice.Models.Where(model => model.HasEstimate && criterion(model) <= limit).Except(choice.Variants);
        plain = [.. others.Take(maxModels - withCommonDependence.Count).Select(FormulaOf)];
    }

    public int Count => plain.Count + withCommonDependence.Count;

    public bool HasCommonDependence(ModelFormula? chosen) => chosen is not null && withCommonDependence.Contains(chosen);

    public ModelFormula? Choose(ModelTable table)
    {
        var fitter = new ModelFitter(table);
        var fitted = plain.Select(fitter.Fit).Concat(withCommonDependence.Select(fitter.Fit).Where(CommonDependence.IsPositive));
        return Criteria.Rank(criterion, [.. fitted.Select(model => model.Score)]) is [{ HasEstimate: true } best, ..] ? best.Formula : null;
    }

    private static ModelFormula FormulaOf(ModelScore model) => model.Formula;
}
