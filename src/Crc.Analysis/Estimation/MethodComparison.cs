using Crc.Analysis.Bayesian;
using Crc.Analysis.Concurrency;
using Crc.Analysis.Intervals;
using Crc.Analysis.Selection;

namespace Crc.Analysis.Estimation;

/// <summary>A way to a total and its interval. Stored by name.</summary>
internal enum EstimationMethod
{
    /// <summary>One model with its likelihood interval, which takes that model and the matching as certain.</summary>
    Classical,
    Recommended,
    Bootstrap,
    LeastAic,
    LeastSic,
    Sparse,
    AicAverage,
    Graphs,
    LatentClasses,
}

/// <param name="Total">Null when the method gives no estimate.</param>
internal sealed record MethodEstimate(EstimationMethod Method, Estimate? Total);

/// <summary>What other methods make of the same table.</summary>
/// <param name="classical">The analysis's own models, before any resampling.</param>
/// <param name="own">The same with the interval that the analysis gives.</param>
internal sealed class MethodComparison(AnalysisPlan plan, Fitting classical, Fitting own)
{
    /// <summary>The analysis's own method, the classical result if that is another, and then any that were asked for.</summary>
    public (List<MethodEstimate> Methods, List<Posterior> Posteriors) Run(ModelAverages? averages, Workload work)
    {
        List<MethodEstimate> methods = [new(own.Basis, own.Headline?.Total)];
        List<Posterior> posteriors = own.Posterior is null ? [] : [own.Posterior];
        var usual = plan.Models is { IsRecommended: true, PrefersChapman: false } && own.Basis == EstimationMethod.Recommended
            ? By(SelectionMethod.Aic, EstimationMethod.LeastAic, work.Part(0, 0.1))
            : new(EstimationMethod.Classical, classical.Headline?.Total);
        methods.Add(usual);
        if (plan.Options.CompareMethods && plan.Table.Overlapping() > 0)
        {
            posteriors.AddRange(OtherPosteriors(work.Part(0.3, 1)));
            methods.AddRange(LogLinear(averages, work.Part(0.1, 0.3)));
            methods.AddRange(posteriors.Select(posterior => new MethodEstimate(posterior.Method.AsEstimationMethod(), posterior.Total)));
        }

        return ([.. methods.DistinctBy(method => method.Method)], posteriors);
    }

    private IEnumerable<MethodEstimate> LogLinear(ModelAverages? averages, Workload work)
    {
        if (!plan.Models.IsRecommended && plan.Choosing(null) is var plain)
        {
            yield return new(EstimationMethod.Recommended, Fitting.Of(plain, work.Silent()).WithUncertainty(plain, work).Headline?.Total);
        }

        if (plan.Table.Lists.Count > 2)
        {
            yield return By(SelectionMethod.Aic, EstimationMethod.LeastAic, work.Silent());
            yield return By(SelectionMethod.Sic, EstimationMethod.LeastSic, work.Silent());
            yield return By(SelectionMethod.Sparse, EstimationMethod.Sparse, work.Silent());
        }

        if (averages is not null)
        {
            yield return new(EstimationMethod.AicAverage, averages.Aic);
        }
    }

    /// <summary>They take no account of strata, and would be misled by impossible cells.</summary>
    private IEnumerable<Posterior> OtherPosteriors(Workload work) => Enum.GetValues<BayesianMethod>()
        .Where(method => method != plan.Options.Bayes && plan.Impossible.Count == 0)
        .Where(method => method != BayesianMethod.Graphs || plan.Table.Lists.Count <= GraphAveraging.MaxLists)
        .Select(method => Posteriors.Of(method, plan.Table.Pooled(), plan, work));

    private MethodEstimate By(SelectionMethod selection, EstimationMethod method, Workload work)
    {
        var other = plan.Choosing(selection);

        // A search that fitted every model need not fit them again to rank them by another criterion.
        var fitting = selection.IsCriterion() && !plan.FitsStrataSeparately
            && classical.Choices is [{ Scope: SearchScope.AllHierarchical or SearchScope.AllTwoWay, Selected: not null } all]
            ? Fitting.Of(other, all with { Selected = selection.Rank([.. all.Models.Except(all.Variants)])[0] })
            : Fitting.Of(other, work);
        return new(method, fitting.Headline?.Total);
    }
}
