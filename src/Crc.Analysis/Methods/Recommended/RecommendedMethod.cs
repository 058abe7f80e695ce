using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Methods.FullBootstrap;
using Crc.Analysis.Resampling;
using Crc.Analysis.Selection;
using Crc.Analysis.Shrinkage;
using Crc.Analysis.Tables;
using Crc.Analysis.Warnings;

namespace Crc.Analysis.Methods.Recommended;

/// <summary>
/// The posterior of the <see cref="ShrinkageModel"/>. Two lists show nothing of their dependence, so unless something is known of it
/// they keep Chapman's estimate, and only their plausible range is from that model.
/// </summary>
/// <remarks>Of its assumptions it uses the structural zeros and the separate strata. It has every term, so none is forced.</remarks>
internal sealed record RecommendedMethod : LogLinearMethod
{
    /// <summary>The posterior probability at which unequal catchability is a finding, and no longer a possibility.</summary>
    private const double LikelyUneven = 0.9;

    internal override ModelSelection GetSelection() => new ModelSelection.Conventional(SelectionMethod.Bic);

    /// <summary>Lists that share nobody get no estimate, since it would come from the prior alone.</summary>
    internal override MethodFit Run(FittingPlan plan, ClassicalFit classical, Workload work)
    {
        if (plan.Table.Overlapping() == 0 || (plan.FitsStrataSeparately && classical.Total is null))
        {
            return ClassicalResult.FromFit(plan, classical);
        }

        if (plan.Models.PrefersChapman && plan.Knowledge.IsEmpty())
        {
            return plan.Linkage is { HasDoubt: true } ? BootstrapChapman(plan, work) : ClassicalResult.FromFit(plan, classical);
        }

        var posteriors = Posteriors.Fit(plan, classical, work);
        var result = Summarise(plan, posteriors, work.Silent());
        return new(result, posteriors.GetSum, [.. FindWarnings(plan, posteriors, result)])
        {
            RangeOf = posteriors.GetPlausibleRange,
            BorrowedBy = posteriors.FindBorrowed,
        };
    }

    /// <summary>A bootstrap carries the doubt in the linkage. The lists are put in order of name, so that its draws never differ.</summary>
    private static MethodFit BootstrapChapman(FittingPlan plan, Workload work)
    {
        var ordered = plan with
        {
            Table = plan.Table.InOrderOf([.. plan.Table.Lists.Order(StringComparer.Ordinal)]),
            Linkage = plan.Linkage!.InOrderOfNames(),
        };
        var fit = new FullBootstrapMethod().Run(ordered, ClassicalFit.Fit(ordered, work.Silent()), work);
        return fit.Result is FullBootstrapResult resampled ? fit with { Result = resampled with { IsRecommended = true } } : fit;
    }

    private static RecommendedResult Summarise(FittingPlan plan, Posteriors posteriors, Workload work)
    {
        UncertaintySource[] sources = [UncertaintySource.Chance, UncertaintySource.Dependence];
        var result = new RecommendedResult(
            posteriors.GetSum(plan.Everyone()), plan.Linkage is null ? sources : [.. sources, UncertaintySource.DoubtfulMatches])
        {
            IsPerStratum = plan.FitsStrataSeparately,
            Linkages = posteriors.Linkages,
        };
        if (posteriors.Joint is not { } joint)
        {
            return result;
        }

        var total = result.Total!;
        var withoutDoubt = Within(total, joint.GetTotalWithoutDoubt(plan.Confidence));
        var pairs = CapturePattern.Pairs(plan.Table.Lists.Count);
        return result with
        {
            Shape = joint.GetShape(plan.Confidence),
            Sources = new(Within(withoutDoubt, joint.GetTotalWithSamplingAlone(plan.Confidence)), withoutDoubt, total),
            AsLinked = posteriors.Linkages > 0 ? EstimateAsLinked(plan, work) : null,
            ChanceOfUneven = joint.Pooled.ChanceOfUneven,
            Pairs = [.. pairs.Zip(joint.Pooled.ChancesOfLarge, (pair, chance) => new PairDependence(plan.Table.ListsIn(pair), chance))],
        };
    }

    private static double EstimateAsLinked(FittingPlan plan, Workload work) =>
        ShrinkageModel.FitNarrow(plan.ToShrinkageData(), work).GetTotal(plan.Confidence).Value;

    private static Estimate Within(Estimate outer, Estimate inner) => new(
        outer.Value,
        Math.Clamp(inner.Lower, outer.Lower, outer.Value),
        Math.Clamp(inner.Upper ?? double.PositiveInfinity, outer.Value, outer.Upper!.Value));

    private static IEnumerable<Warning> FindWarnings(FittingPlan plan, Posteriors posteriors, RecommendedResult result)
    {
        if (result.AsLinked is { } linked && LinkageTables.IsLargeCorrection(linked, result.Total!.Value))
        {
            yield return new Warning.LeansOnLinkage(linked, result.Total.Value);
        }

        if (result.ChanceOfUneven > LikelyUneven)
        {
            yield return new Warning.UnequalCatchability(IsModelled: true);
        }

        if (!plan.FitsStrataSeparately && AbsentList.FindAll(plan.Table).ToList() is [_, ..] absent)
        {
            yield return new Warning.ListsAbsent(absent.ConvertAll(each => new Absence(plan.Table.Lists[each.List], each.Levels)));
        }

        if (posteriors.Joint?.ShareAboveBound > 0.5)
        {
            yield return new Warning.BoundBelowEstimate(plan.Knowledge.MaxTotal!.Value);
        }
    }
}

/// <param name="Total">The posterior median, with equal tails.</param>
internal sealed record RecommendedResult(Estimate? Total, IReadOnlyList<UncertaintySource> AllowsFor) : MethodResult(Total, AllowsFor)
{
    /// <summary>Whether each stratum has a posterior of its own. The figures of one joint posterior are then missing.</summary>
    public bool IsPerStratum { get; init; }

    /// <summary>How many linkages were drawn: 0 when the matching was taken as certain, or left nothing in doubt.</summary>
    public int Linkages { get; init; }

    /// <summary>When linkages were drawn: the estimate from the table as it was linked.</summary>
    public double? AsLinked { get; init; }

    public Histogram? Shape { get; init; }

    public WidthSources? Sources { get; init; }

    /// <summary>The posterior probability that people differ in catchability.</summary>
    public double? ChanceOfUneven { get; init; }

    public IReadOnlyList<PairDependence> Pairs { get; init; } = [];

    public override IntervalKind GetIntervalKind() => IntervalKind.Credible;

    public override bool IsRandom() => Linkages > 0;
}

/// <param name="ChanceOfLarge">The posterior probability that the two lists have a large interaction of their own.</param>
internal sealed record PairDependence(IReadOnlyList<string> Lists, double ChanceOfLarge);
