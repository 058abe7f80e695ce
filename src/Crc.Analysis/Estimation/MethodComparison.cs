using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Methods;
using Crc.Analysis.Methods.FullBootstrap;
using Crc.Analysis.Methods.Recommended;
using Crc.Analysis.Selection;

namespace Crc.Analysis.Estimation;

/// <summary>Finds what other methods make of the same table.</summary>
/// <param name="plan">That of the log-linear models, which may be of the table summed over its strata.</param>
/// <param name="classical">The analysis's own models, before any resampling.</param>
internal sealed class MethodComparison(AnalysisOptions options, FittingPlan plan, ClassicalFit classical)
{
    private static readonly SelectionMethod[] RivalSearches = [SelectionMethod.Aic, SelectionMethod.Bic, SelectionMethod.Sparse];

    /// <returns>The classical result, unless that is the headline, and then the methods that were asked for.</returns>
    public List<MethodFit> Run(MethodResult headline, ModelAverages? averages, Workload work)
    {
        var stages = new WorkStages(work);
        var classicalStage = stages.Add(weight: 1);
        var logLinearStage = stages.Add(weight: 2);
        var bayesianStage = stages.Add(weight: 7);

        List<MethodResult> logLinear = [.. FindClassicalResult(headline, classicalStage)];
        if (options.Comparison is not { } comparison || plan.Table.Overlapping() == 0)
        {
            return logLinear.ConvertAll(ForComparison);
        }

        var searched = logLinear.OfType<OtherSearchResult>().Select(result => result.Selection).ToList();
        logLinear.AddRange(RunLogLinearMethods(RivalSearches.Except(searched), averages, logLinearStage));
        return [.. logLinear.Select(ForComparison), .. RunBayesianMethods(comparison, bayesianStage)];
    }

    private static MethodFit ForComparison(MethodResult result) => new(result, TotalOf: null, Warnings: []);

    /// <summary>Our own methods search by BIC, so they are also set beside the search that most papers use: the least AIC.</summary>
    private IEnumerable<MethodResult> FindClassicalResult(MethodResult headline, Workload work) => headline switch
    {
        ClassicalResult => [],
        FullBootstrapResult when !plan.Models.PrefersChapman => [RunSearch(SelectionMethod.Aic, work)],
        RecommendedResult when !plan.Models.PrefersChapman =>
            [new OtherSearchResult(classical.Total, SelectionMethod.Bic), RunSearch(SelectionMethod.Aic, work)],
        _ => [new ClassicalResult(classical.Total, plan.Basis)],
    };

    private IEnumerable<MethodResult> RunLogLinearMethods(IEnumerable<SelectionMethod> searches, ModelAverages? averages, Workload work)
    {
        // With two lists the recommended estimate is the full bootstrap's, so one row serves for both.
        var isSameTwice = plan.WithSelection(new ModelSelection.Conventional()).Models.PrefersChapman && plan.Knowledge.IsEmpty();
        var method = options.Method;
        if (method is not RecommendedMethod && !isSameTwice)
        {
            yield return RunOther(new RecommendedMethod(), work.Part(0, 0.2)).Result;
        }

        if (!plan.Models.TriesCommonDependence && !(method is RecommendedMethod && isSameTwice))
        {
            yield return RunFullBootstrap(work.Part(0.2, 1)) with { IsRecommended = isSameTwice };
        }

        foreach (var selection in plan.Table.Lists.Count > 2 ? searches : [])
        {
            yield return RunSearch(selection, work.Silent());
        }

        if (averages is not null)
        {
            yield return new ModelAverageResult(averages.Aic);
        }
    }

    /// <summary>They take no account of strata, and would be misled by impossible cells.</summary>
    private IEnumerable<MethodFit> RunBayesianMethods(ComparisonOptions comparison, Workload work) => comparison.BayesianMethods
        .Where(method => method.GetType() != options.Method.GetType())
        .Where(method => plan.Impossible.Count == 0 && method.CheckLists(plan.Table) is null)
        .Select(method => method.Run(plan, classical, work));

    private MethodFit RunOther(EstimationMethod method, Workload work)
    {
        var other = plan.WithSelection(method.GetSelection());
        return method.Run(other, ClassicalFit.Fit(other, work.Silent()), work);
    }

    private FullBootstrapResult RunFullBootstrap(Workload work)
    {
        var method = new FullBootstrapMethod();
        var other = plan.WithSelection(method.GetSelection());
        return new(RunOther(method, work).Result.Total, FullBootstrapMethod.ListAllowances(other), other.Basis, Replication: null);
    }

    private OtherSearchResult RunSearch(SelectionMethod selection, Workload work)
    {
        var other = plan.WithSelection(new ModelSelection.Search(selection));

        // A search that fitted every model need not fit them again to rank them by another criterion.
        var fit = selection.IsCriterion() && !plan.FitsStrataSeparately
            && classical.Choices is [{ Scope: SearchScope.AllHierarchical or SearchScope.AllTwoWay, Selected: not null } all]
            ? ClassicalFit.FromChoice(other, all with { Selected = selection.Rank([.. all.Models.Except(all.Variants)])[0] })
            : ClassicalFit.Fit(other, work);
        return new(fit.Total, selection);
    }
}
