using Crc.Analysis.Concurrency;
using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Sampling;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Resampling;

/// <summary>
/// The estimate that carries sampling, the choice of model and the linkage. Each replicate takes a drawn linkage, resamples its whole
/// population, hidden people included (Buckland and Garthwaite 1991), and chooses its model again.
/// </summary>
/// <remarks>
/// A resample never fills an empty cell, so on thin tables percentiles are too close together. The limits therefore never come inside
/// the chosen model's own.
/// </remarks>
internal sealed class RecommendedEstimate(AnalysisPlan plan, Fitting fitting)
{
    private const int ReplicatesOfLinkage = 4;
    private const int InBatch = 16;

    /// <summary>
    /// A resample has the table's noise and then its own, so it takes up needless terms far more often than the table does. SIC's
    /// penalty is raised by this share in the replicates. In simulation that brought coverage from about 98% nearer to 95% and took an
    /// eighth off the width; twice as much let it fall below 90% where two pairs of lists depend on each other.
    /// </summary>
    private const double ExtraPenalty = 0.3;

    public Fitting Run(Workload work)
    {
        var effort = ResamplingEffort.For(fitting.Choices, plan.Options.Bootstrap);
        var linkages = DrawLinkages((effort.Replicates + ReplicatesOfLinkage - 1) / ReplicatesOfLinkage, work.Part(0, 0.2));
        var shortlists = fitting.Choices.OfType<ModelChoice>()
            .ToDictionary(choice => choice, choice => new Shortlist(choice, StricterSic, effort.Models));
        var again = Reestimation.Choosing(plan, fitting, choice => shortlists[choice].Choose);
        Replicate? Replicate(int index)
        {
            var (linkage, random) = (linkages[index % linkages.Count], new RandomStream(plan.Options.Seed, RandomUse.Replicate, index));
            return again.Of(linkage.Table.Resample((long)Math.Round(linkage.Fit.Totals.Sum()) - linkage.Table.Observed, random));
        }

        var replicates = work.Part(0.2, 1).Map<int, Replicate?>([.. Enumerable.Range(0, effort.Replicates)], InBatch, () => Replicate);
        var (centre, shortlisted) = (Centre(linkages), shortlists.Values.Max(shortlist => shortlist.Count));
        var sources = Sources(plan.Everyone(), fitting.Headline!.Total, centre, linkages, replicates);
        var drawn = plan.Linkage is { HasDoubt: true } ? linkages.Count : 0;
        return fitting with
        {
            Headline = new(sources.WithLinkage, Headlines.OfRecommended(plan)),
            TotalOf = weights => Sources(weights, fitting.TotalOf!(weights), centre, linkages, replicates).WithLinkage,
            Basis = EstimationMethod.Recommended,
            Replication = Replication.Of(replicates, plan.Table, plan.Confidence) with
            {
                Shortlisted = shortlisted,
                Linkages = drawn,
                WithCommonDependence = replicates.Average(each => shortlists.Values.First().HasCommonDependence(each?.Model) ? 1 : 0),
                AsLinked = drawn > 0 ? fitting.Headline.Total.Value : null,
                Sources = shortlisted > 1 ? sources : sources with { Sampling = sources.WithModel },
            },
        };
    }

    private static double StricterSic(ModelScore model) =>
        SelectionMethod.Sic.Of(model) + (ExtraPenalty * Math.Log(Math.Max(1, model.Table.Observed)) * model.Parameters);

    /// <summary>The median total over the linkages, shared among the strata as their means are, so that the strata add up to it.</summary>
    private static Replicate Centre(List<DrawnLinkage> linkages)
    {
        double[] means = [.. linkages[0].Fit.Totals.Select((_, stratum) => linkages.Average(linkage => linkage.Fit.Totals[stratum]))];
        var scale = new Sample(linkages.Select(linkage => linkage.Fit.Totals.Sum())).Median / means.Sum();
        return new(Array.ConvertAll(means, mean => scale * mean), null);
    }

    /// <summary>Each with the chosen model's estimate. Without any doubt, there is only the table itself.</summary>
    private List<DrawnLinkage> DrawLinkages(int count, Workload work)
    {
        var chosen = Reestimation.WithoutSelection(plan, fitting);
        DrawnLinkage? Fit(CaptureTable table) => chosen.Of(table) is { } fit ? new(table, fit) : null;

        var drawn = plan.Linkage is not { HasDoubt: true } linkage ? [] : work.Map<int, DrawnLinkage?>(
            [.. Enumerable.Range(0, count)],
            InBatch,
            () => index => Fit(linkage.Draw(plan, new RandomStream(plan.Options.Seed, RandomUse.Linkage, index))));
        return drawn.OfType<DrawnLinkage>().ToList() is [_, ..] fitted ? fitted : [Fit(plan.Table)!];
    }

    /// <param name="classical">The chosen model's estimate of the same sum, from the table as it was linked.</param>
    private WidthSources Sources(
        double[] weights, Estimate classical, Replicate centre, List<DrawnLinkage> linkages, Replicate?[] replicates)
    {
        var (value, seen) = (centre.Total(weights), plan.Seen(weights));
        var sampling = (classical.Value > 0 ? classical.Times(value / classical.Value) : classical).AtLeast(seen);
        var found = replicates.Index()
            .Where(entry => entry.Item is not null)
            .Select(entry => (Total: entry.Item!.Total(weights), OfLinkage: linkages[entry.Index % linkages.Count].Fit.Total(weights)))
            .ToList();
        Estimate Widened(Estimate inner, IEnumerable<double> totals) =>
            found.Count == 0 ? inner : inner.Including(new Sample(totals).Central(plan.Confidence)).AtLeast(seen);

        var withModel = Widened(sampling, found.Select(each => each.OfLinkage > 0 ? each.Total * (value / each.OfLinkage) : each.Total));
        return new(sampling, withModel, Widened(withModel, found.Select(each => each.Total)));
    }

    private sealed record DrawnLinkage(CaptureTable Table, Replicate Fit);
}
