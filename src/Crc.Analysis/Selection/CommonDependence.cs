using Crc.Analysis.LogLinear;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Selection;

/// <summary>
/// Models in which all the pairs of lists that have no term of their own share one. People who are easy for every list to find make
/// every pair depend a little (Darroch et al. 1993). No single pair then earns its place, and a search that leaves them all out is both
/// far too low and sure of itself.
/// </summary>
internal static class CommonDependence
{
    private const int MinPairs = 3;
    private const int BestParents = 16;
    private const int SimplestParents = 8;

    /// <summary>
    /// On a thin table the term extrapolates wildly. With a larger standard error than this in the logarithm of the hidden number, it
    /// does not give the estimate, and only widens the interval through the replicates that choose it.
    /// </summary>
    private const double MaxLogError = 0.25;

    /// <summary>Tries the term on the best and the simplest models of a search by BIC, and selects it if it is better.</summary>
    public static ModelChoice Extend(ModelChoice choice, ModelTable table)
    {
        if (choice.Selected is not { Formula.Ties: [] } best || table.Heterogeneity is not null)
        {
            return choice;
        }

        var fitter = new ModelFitter(table);
        var models = choice.Models.Where(model => model.HasEstimate).ToList();
        var variants = models.Take(BestParents).Union(models.OrderBy(model => model.Parameters).Take(SimplestParents))
            .Select(model => WithTerm(model.Formula, table.Lists))
            .OfType<ModelFormula>()
            .Select(fitter.Fit)
            .Where(model => model.Score.HasEstimate)
            .ToList();
        var steady = variants.Where(IsPositive).Select(model => model.Score).Where(model => model.LogHiddenError <= MaxLogError);
        var selected = SelectionMethod.Bic.Rank([best, .. steady])[0];
        return choice with
        {
            Selected = selected,
            Models = selected == best ? choice.Models : [selected, .. choice.Models],
            Variants = SelectionMethod.Bic.Rank(variants.ConvertAll(model => model.Score)),
        };
    }

    /// <summary>Unequal catchability can only make lists overlap more, so the term is admitted with that sign alone.</summary>
    public static bool IsPositive(FittedModel model) => model.Layout.Design.Columns.Zip(model.Coefficients)
        .Any(parameter => parameter is (TermColumn { Terms.Length: > 1 }, > 0));

    private static ModelFormula? WithTerm(ModelFormula formula, int lists)
    {
        Term[] pairs = [.. Bits.Pairs(lists).Select(pair => new Term(pair)).Where(pair => !formula.Has(pair))];
        return pairs.Length < MinPairs ? null : ModelFormula.Create(lists, formula.AllTerms(), [pairs]);
    }
}
