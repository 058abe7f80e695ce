using Crc.Analysis.Intervals;
using Crc.Analysis.Resampling;
using Crc.Analysis.Selection;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Methods;

/// <summary>The replicates of a bootstrap: how they were drawn, what they gave and which models they chose.</summary>
internal static class ReplicateBlocks
{
    public static string Describe(Replication replication)
    {
        var replicates = replication.Replicates;
        var failed = replication.WithoutEstimate;
        var shortlisted = replication.Shortlisted;
        var linkages = replication.Linkages;
        return Sentences(
            Plural(replicates, "The bootstrap made one replicate.", $"The bootstrap made {replicates:N0} replicates."),
            failed == 0 ? T("All gave an estimate.") : Plural(failed, "One gave no estimate.", $"{failed:N0} gave no estimate."),
            shortlisted > 1 ? T($"Model selection was repeated in each, among the {shortlisted} best models.") : null,
            linkages > 0 ? Plural(linkages, "They used one draw of the linkage.", $"They used {linkages:N0} draws of the linkage.") : null);
    }

    public static IEnumerable<string> Cite(Replication replication)
    {
        if (replication.WithCommonDependence > 0)
        {
            yield return Citations.Darroch1993;
        }

        if (replication.Shortlisted > 1)
        {
            yield return Citations.SilvermanChanAndVincent2024;
        }
    }

    public static IEnumerable<Block> Show(Replication? replication, Estimate? total)
    {
        if (replication is not { Shape: { } shape } || total is null)
        {
            yield break;
        }

        yield return new Figure(
            T("What the replicates estimate"),
            DistributionChart.Create(shape, total, T("Replicates (%)")),
            T("""
                Each replicate is the study as it might have come out. The dark bars lie within the confidence interval, and the dashed
                line is the estimate. A second hump or a long tail means that some replicates chose a model that gives quite another
                answer.
                """))
        {
            Terms = [GlossaryTerm.Bootstrap],
        };
        if (replication.Models.Count > 1)
        {
            var hasTies = replication.WithCommonDependence > 0;
            yield return TabulateShares(T("The models that the replicates chose"), T("Chosen by"), replication.Models, hasTies);
        }
    }

    public static Table TabulateShares(string caption, string shareHeader, IReadOnlyList<ModelShare> models, bool hasTies) => new(
        caption,
        [new(T("Model")), .. Column.Numbers(shareHeader, T("Median total"))],
        [.. models.Select(model => new Row([model.Formula, Cell.Percent(model.Share, 1), Cell.Count(model.Total)]))],
        Sentences(
            T("A*B means that those lists depend on each other."),
            hasTies ? T("The pairs inside same(…) all depend on each other equally.") : null,
            T("Rarer models are not shown.")))
    {
        Terms = [GlossaryTerm.Model, GlossaryTerm.Interaction],
    };
}
