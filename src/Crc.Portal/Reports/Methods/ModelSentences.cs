using Crc.Analysis.Fitting;
using Crc.Analysis.Selection;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Methods;

/// <summary>Says which log-linear model an estimate is from.</summary>
internal static class ModelSentences
{
    public static string Describe(this ModelBasis model) => Sentences(
        DescribeChoice(model),
        model.IsPerStratum ? T("That is done in each stratum by itself, and the strata's estimates are added up.") : null);

    public static IEnumerable<GlossaryTerm> Terms(this ModelBasis model) =>
        model.IsChapman ? [GlossaryTerm.PetersenAndChapman] : [GlossaryTerm.Model, .. Terms(model.Selection)];

    public static GlossaryTerm[] Terms(SelectionMethod? selection) => selection switch
    {
        SelectionMethod.Aic or SelectionMethod.Aicc => [GlossaryTerm.Aic],
        SelectionMethod.Bic => [GlossaryTerm.Bic],
        SelectionMethod.Draper => [GlossaryTerm.DrapersCriterion],
        SelectionMethod.Forward or SelectionMethod.Backward => [GlossaryTerm.LikelihoodRatioTest],
        _ => [],
    };

    private static string DescribeChoice(ModelBasis model) => model.Selection switch
    {
        _ when model.IsChapman => T("The estimate is Chapman's two-list estimate."),
        null => T("The estimate is from the log-linear model that was specified."),
        SelectionMethod.Forward => T("The estimate is from the log-linear model chosen by forward selection."),
        SelectionMethod.Backward => T("The estimate is from the log-linear model chosen by backward elimination."),
        SelectionMethod.Sparse => T("The estimate is from the log-linear model chosen by the sparse method."),
        { } criterion when model.IsStepwise => T($"The estimate is from the log-linear model chosen stepwise by {criterion.Name()}."),
        SelectionMethod.Draper => T("The estimate is from the log-linear model that is best by Draper's criterion."),
        { } criterion => T($"The estimate is from the log-linear model with the least {criterion.Name()}."),
    };
}
