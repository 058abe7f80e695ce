using Crc.Analysis.Intervals;
using Crc.Analysis.Methods.Recommended;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Methods;

internal sealed class RecommendedPresenter(RecommendedResult result) : MethodPresenter
{
    public override string Key => "recommended";

    public override string Name => T("Recommended");

    public override IReadOnlyList<GlossaryTerm> Terms => [.. result.Model.Terms(), GlossaryTerm.Bootstrap];

    public override IEnumerable<string> References =>
        result.Replication is { } replication ? [Citations.BucklandAndGarthwaite1991, .. ReplicateBlocks.Cite(replication)] : [];

    public override string Describe() => Sentences(
        result.Model.Describe(),
        T($"This is the recommended method: its bootstrap confidence interval allows for {result.AllowsFor.Name()}."));

    public override string DescribeStratumIntervals(bool areSeparate) => areSeparate
        ? T("Each stratum has its own model. Its confidence interval is from the recommended bootstrap.")
        : T("The strata share a model. Their confidence intervals are from the recommended bootstrap.");

    /// <summary>Where the width of the interval comes from, and what would narrow it.</summary>
    public override IEnumerable<Block> Explain()
    {
        if (result.Replication is not { Sources: { } sources } replication)
        {
            yield break;
        }

        var shares = sources.Shares();
        var linkage = result.AllowsFor.Contains(UncertaintySource.DoubtfulMatches)
            ? CreateRow(T("Linkage"), sources.WithLinkage, shares?.Linkage, T("Reviewing doubtful pairs; more identifiers"))
            : new([T("Linkage"), T("Not known"), Format.Missing, T("A table does not show how sure its matches are")]);
        var correction = replication.AsLinked is { } linked
            ? T($"""
                The linkage also moves the estimate: the table as linked gives {Format.Count(linked)}, and allowing for missed and false
                matches gives {sources.WithLinkage.Count()}.
                """)
            : null;
        yield return new Table(
            T("Where the width of the interval comes from"),
            [new(T("Source")), .. Column.Numbers(T("Interval so far"), T("Share of the width")), new(T("What would narrow it"))],
            [
                CreateRow(T("Sampling"), sources.Sampling, shares?.Sampling, T("Larger lists, or another list")),
                CreateRow(T("Choice of model"), sources.WithModel, shares?.Model, T("Knowing which lists refer people to each other")),
                linkage,
            ],
            Sentences(T("Each row adds its source to those above it."), correction));
    }

    public override IEnumerable<Block> ShowDetails(double level) => ReplicateBlocks.Show(result.Replication, result.Total);

    private static Row CreateRow(string source, Estimate interval, double? share, string remedy) =>
        new([source, Cell.Range(interval), Cell.Percent(share), remedy]);
}
