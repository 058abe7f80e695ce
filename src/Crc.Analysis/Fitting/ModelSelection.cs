using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;

namespace Crc.Analysis.Fitting;

/// <summary>Which log-linear models are fitted, and how one of them is chosen.</summary>
internal abstract record ModelSelection
{
    /// <summary>The search behind the full bootstrap: the least BIC, with <see cref="CommonDependence"/> allowed.</summary>
    public sealed record BicWithCommonDependence : ModelSelection;

    /// <summary>The best model by a criterion or, for two lists, Chapman's estimate. A Bayesian estimate is set beside it.</summary>
    public sealed record Conventional(SelectionMethod Criterion = SelectionMethod.Aic) : ModelSelection;

    public sealed record Search(SelectionMethod Method) : ModelSelection;

    /// <summary>Models that the analyst names, in place of a search.</summary>
    /// <param name="Criterion">If null, the first formula gives the estimate, or AICc chooses when the period models are included.</param>
    /// <param name="IncludesPeriodModels">Whether the ready-made <see cref="PeriodModels"/> follow the formulas.</param>
    public sealed record Named(IReadOnlyList<string> Formulas, SelectionMethod? Criterion = null, bool IncludesPeriodModels = false)
        : ModelSelection
    {
        public SelectionMethod? Criterion { get; } = Criterion?.IsCriterion() == false
            ? throw new ArgumentException("Only a criterion can choose among named models.", nameof(Criterion))
            : Criterion;
    }
}
