using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.Resampling;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Results;

/// <summary>Where the width of the recommended interval comes from, and what would narrow it.</summary>
internal static class WidthBlocks
{
    public static IEnumerable<Block> Of(EstimationResult result)
    {
        if (result.Replication is not { Sources: { } sources } replication)
        {
            return [];
        }

        var shares = sources.Shares();
        static Row RowOf(string source, Estimate interval, double? share, string remedy) =>
            new([source, interval.Range(), Format.Percent(share), remedy]);

        var linkage = result.RecommendedAllowances.Contains(Headlines.DoubtfulMatches)
            ? RowOf("Linkage", sources.WithLinkage, shares?.Linkage, "Reviewing doubtful pairs; more identifiers")
            : new(["Linkage", "Not known", Format.Missing, "A table does not show how sure its matches are"]);
        return
        [
            new Table(
                "Where the width of the interval comes from",
                [new("Source"), .. Column.Numbers("Interval so far", "Share of the width"), new("What would narrow it")],
                [
                    RowOf("Sampling", sources.Sampling, shares?.Sampling, "Larger lists, or another list"),
                    RowOf("Choice of model", sources.WithModel, shares?.Model, "Knowing which lists refer people to each other"),
                    linkage,
                ],
                $"Each row adds its source to those above it.{Correction(replication, sources.WithLinkage)}"),
        ];
    }

    private static string Correction(Replication replication, Estimate total) => replication.AsLinked is { } linked
        ? $" The linkage also moves the estimate: the table as linked gives {Format.Count(linked)}, and allowing for missed and false "
            + $"matches gives {total.Count()}."
        : "";
}
