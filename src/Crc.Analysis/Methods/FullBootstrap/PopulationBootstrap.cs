using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Resampling;
using Crc.Analysis.Sampling;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;
using Crc.Analysis.Warnings;

namespace Crc.Analysis.Methods.FullBootstrap;

/// <summary>
/// The estimate that carries sampling, the choice of model and the linkage. Each replicate takes a drawn linkage, resamples its whole
/// population, hidden people included (Buckland and Garthwaite 1991), and chooses its model again.
/// </summary>
/// <remarks>
/// A resample never fills an empty cell, so on thin tables percentiles are too close together. The limits therefore never come inside
/// the chosen model's own.
/// </remarks>
internal sealed class PopulationBootstrap(FittingPlan plan, ClassicalFit classical)
{
    private const int ReplicatesOfLinkage = 4;
    private const int InBatch = 16;

    /// <summary>
    /// A resample has the table's noise and then its own, so it takes up needless terms far more often than the table does. BIC's
    /// penalty is raised by this share in the replicates. In simulation that brought coverage from about 98% nearer to 95% and took an
    /// eighth off the width; twice as much let it fall below 90% where two pairs of lists depend on each other.
    /// </summary>
    private const double ExtraPenalty = 0.3;

    /// <summary>The share of replicates with common dependence at which it is more than a stray choice.</summary>
    private const double OftenChosen = 1.0 / 3;

    /// <param name="replicateCount">If null, as many as suit the table.</param>
    public MethodFit Run(int? replicateCount, Workload work)
    {
        var effort = ResamplingEffort.Choose(classical.Choices, replicateCount);
        var linkages = DrawLinkages((effort.Replicates + ReplicatesOfLinkage - 1) / ReplicatesOfLinkage, work.Part(0, 0.2));
        var shortlists = classical.Choices.OfType<ModelChoice>()
            .ToDictionary(choice => choice, choice => new Shortlist(choice, StricterBic, effort.Models));
        var reestimation = Reestimation.WithSelection(plan, classical, choice => shortlists[choice].Choose);
        var replicates = DrawReplicates(effort.Replicates, linkages, reestimation, work.Part(0.2, 1));

        var centre = Centre(linkages);
        var sources = Sources(plan.Everyone(), classical.Total!, centre, linkages, replicates);
        var replication = Summarise(replicates, linkages.Count, shortlists.Values, sources);
        return new(
            new FullBootstrapResult(sources.WithLinkage, FullBootstrapMethod.ListAllowances(plan), plan.Basis, replication),
            weights => Sources(weights, classical.TotalOf!(weights), centre, linkages, replicates).WithLinkage,
            [.. replication.FindWarnings(plan.Confidence), .. FindWarnings(replication, sources.WithLinkage.Value)]);
    }

    private static double StricterBic(ModelScore model) =>
        SelectionMethod.Bic.Evaluate(model) + (ExtraPenalty * Math.Log(Math.Max(1, model.Table.Observed)) * model.Parameters);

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
        var chosen = Reestimation.WithoutSelection(plan, classical);
        DrawnLinkage? Fit(CaptureTable table) => chosen.Run(table) is { } fit ? new(table, fit) : null;

        var drawn = plan.Linkage is not { HasDoubt: true } linkage ? [] : work.Map<int, DrawnLinkage?>(
            [.. Enumerable.Range(0, count)],
            InBatch,
            () => index => Fit(linkage.Draw(plan, new RandomStream(plan.Seed, RandomUse.Linkage, index))));
        return drawn.OfType<DrawnLinkage>().ToList() is [_, ..] fitted ? fitted : [Fit(plan.Table)!];
    }

    /// <param name="chosen">The chosen model's estimate of the same sum, from the table as it was linked.</param>
    private WidthSources Sources(
        double[] weights, Estimate chosen, Replicate centre, List<DrawnLinkage> linkages, Replicate?[] replicates)
    {
        var value = centre.Total(weights);
        var seen = plan.Seen(weights);
        var sampling = (chosen.Value > 0 ? chosen.Times(value / chosen.Value) : chosen).AtLeast(seen);
        var found = replicates.Index()
            .Where(entry => entry.Item is not null)
            .Select(entry => (Total: entry.Item!.Total(weights), OfLinkage: linkages[entry.Index % linkages.Count].Fit.Total(weights)))
            .ToList();
        Estimate Widened(Estimate inner, IEnumerable<double> totals) =>
            found.Count == 0 ? inner : inner.Including(new Sample(totals).Central(plan.Confidence)).AtLeast(seen);

        var withModel = Widened(sampling, found.Select(each => each.OfLinkage > 0 ? each.Total * (value / each.OfLinkage) : each.Total));
        return new(sampling, withModel, Widened(withModel, found.Select(each => each.Total)));
    }

    private Replicate?[] DrawReplicates(int count, List<DrawnLinkage> linkages, Reestimation reestimation, Workload work)
    {
        Replicate? Draw(int index)
        {
            var linkage = linkages[index % linkages.Count];
            var hidden = (long)Math.Round(linkage.Fit.Totals.Sum()) - linkage.Table.Observed;
            return reestimation.Run(linkage.Table.Resample(hidden, new RandomStream(plan.Seed, RandomUse.Replicate, index)));
        }

        return work.Map<int, Replicate?>([.. Enumerable.Range(0, count)], InBatch, () => Draw);
    }

    private Replication Summarise(Replicate?[] replicates, int linkages, IReadOnlyCollection<Shortlist> shortlists, WidthSources sources)
    {
        var shortlisted = shortlists.Max(shortlist => shortlist.Count);
        var hasDoubt = plan.Linkage is { HasDoubt: true };
        return Replication.Summarise(replicates, plan.Table, plan.Confidence) with
        {
            Shortlisted = shortlisted,
            Linkages = hasDoubt ? linkages : 0,
            WithCommonDependence = replicates.Average(replicate => shortlists.First().HasCommonDependence(replicate?.Model) ? 1 : 0),
            AsLinked = hasDoubt ? classical.Total!.Value : null,
            Sources = shortlisted > 1 ? sources : sources with { Sampling = sources.WithModel },
        };
    }

    private IEnumerable<Warning> FindWarnings(Replication replication, double total)
    {
        if (replication.AsLinked is { } linked && LinkageTables.IsLargeCorrection(linked, total))
        {
            yield return new Warning.LeansOnLinkage(linked, total);
        }

        if (replication.WithCommonDependence > OftenChosen)
        {
            var isModelled = !plan.FitsStrataSeparately && classical.Choices[0] is { Selected: { } model } choice
                && choice.Variants.Contains(model);
            yield return new Warning.UnequalCatchability(isModelled);
        }
    }

    private sealed record DrawnLinkage(CaptureTable Table, Replicate Fit);
}
