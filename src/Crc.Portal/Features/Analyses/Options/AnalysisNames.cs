using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Analysis.Methods;
using Crc.Analysis.Methods.Bootstrap;
using Crc.Analysis.Methods.FullBootstrap;
using Crc.Analysis.Methods.Graphs;
using Crc.Analysis.Methods.LatentClasses;
using Crc.Analysis.Methods.Recommended;
using Crc.Analysis.Selection;

namespace Crc.Portal.Features.Analyses.Options;

/// <summary>Names an analysis that was given no name, by its method and then what else sets it apart.</summary>
internal static class AnalysisNames
{
    public static string Suggest(AnalysisOptions options)
    {
        var table = options.Table;
        var assumptions = options.Method.GetAssumptions();
        var strata = Format.List(table.Strata);
        string?[] parts =
        [
            NameMethod(options.Method),
            options.Method is BootstrapMethod ? T("bootstrapped") : null,
            table.Lists.Merges.Any(merge => merge.Sources.Count > 1) ? T("lists pooled") : null,
            table.Lists.Dropped.Count > 0 ? T($"without {Format.List(table.Lists.Dropped)}") : null,
            table.Strata.Count == 0 ? null : assumptions.SeparateStrata ? T($"separately by {strata}") : T($"by {strata}"),
            options.Knowledge.IsEmpty() ? null : T("with knowledge from the field"),
            table.Subgroup.Count > 0 ? T("subgroup") : null,
            assumptions.Heterogeneity is { } heterogeneity ? T($"{heterogeneity.Name()} term") : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    private static string NameMethod(EstimationMethod method) => method switch
    {
        RecommendedMethod => T("Recommended estimate"),
        FullBootstrapMethod => T("Full bootstrap"),
        GraphAveragingMethod => T("Bayesian graphs"),
        LatentClassMethod => T("Bayesian latent classes"),
        _ => NameSelection(method.GetSelection()),
    };

    private static string NameSelection(ModelSelection selection) => selection switch
    {
        ModelSelection.Named { IncludesPeriodModels: true } => T("Period models"),
        ModelSelection.Named named => Plural(named.Formulas.Count, "Named model", "Named models"),
        ModelSelection.Search(SelectionMethod.Forward) => T("By forward selection"),
        ModelSelection.Search(SelectionMethod.Backward) => T("By backward elimination"),
        ModelSelection.Search(SelectionMethod.Sparse) => T("By the sparse method"),
        ModelSelection.Search(SelectionMethod.Draper) => T("By Draper's criterion"),
        ModelSelection.Search(var criterion) => T($"Least {criterion.Name()}"),
        _ => T("Estimate"),
    };
}
