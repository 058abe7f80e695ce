using Crc.Analysis.Estimation;
using Crc.Analysis.Selection;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Results;

/// <summary>The replicates of a bootstrap: how they were drawn, what they gave and which models they chose.</summary>
internal static class ReplicateBlocks
{
    public static IEnumerable<string> Sentences(EstimationResult result)
    {
        if (result.Search?.Selected?.Label == CommonDependence.Label)
        {
            yield return "Its same(…) term lets those pairs of lists all overlap a little more than by chance, as they do when some people "
                + "are easier for every list to find.";
        }

        if (result.Replication is { } drawn)
        {
            var linkages = drawn.Linkages > 0 ? $", from {Crc.Analysis.OldFormat.Counted(drawn.Linkages, "draw")} of the linkage" : "";
            var failed = drawn.WithoutEstimate > 0 ? Format.Count(drawn.WithoutEstimate) : "none";
            yield return $"The bootstrap made {Crc.Analysis.OldFormat.Counted(drawn.Replicates, "replicate")}{linkages}; {failed} had no estimate.";
            if (drawn.Shortlisted > 1)
            {
                yield return $"Each chose again among the {drawn.Shortlisted} leading models.";
            }
        }

        if (result.Seed is { } seed)
        {
            yield return $"The seed was {seed}.";
        }
    }

    public static IEnumerable<Block> Of(EstimationResult result)
    {
        if (result is not { Replication: { Shape: { } shape } drawn, Headline.Total: var total })
        {
            yield break;
        }

        yield return new Figure(
            "What the replicates estimate",
            DistributionChart.Of(shape, total, "Replicates (%)"),
            "Each replicate is the study as it might have come out. The dark bars lie within the interval, and the dashed line is the "
            + "estimate. A second hump or a long tail means that some replicates chose a model that gives quite another answer.");
        if (drawn.Models.Count > 1)
        {
            yield return Shares("The models that the replicates chose", "Chosen by", drawn.Models);
        }
    }

    public static Table Shares(string caption, string shareHeader, IReadOnlyList<ModelShare> models) => new(
        caption,
        [new("Model"), .. Column.Numbers(shareHeader, "Median total")],
        [.. models.Select(model => new Row([model.Formula, Format.Percent(model.Share, 1), Format.Count(model.Total)]))],
        "A*B means that those lists depend on each other"
        + (models.Any(model => model.Formula.Contains("same(", StringComparison.Ordinal)) ? "; same(…), that those pairs do alike" : "")
        + ". Rarer models are not shown.");
}
