using Crc.Analysis.Methods.FullBootstrap;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Methods;

internal sealed class FullBootstrapPresenter(FullBootstrapResult result) : MethodPresenter
{
    /// <summary>Scripts that ask for <c>--bootstrap</c> know it as "recommended", so it has its own key only beside another.</summary>
    public override string Key => result.IsRecommended || result.Replication is not null ? "recommended" : "full-bootstrap";

    public override string Name => result.IsRecommended ? T("Recommended") : T("Full bootstrap");

    public override IReadOnlyList<GlossaryTerm> Terms => [.. result.Model.Terms(), GlossaryTerm.Bootstrap];

    public override IEnumerable<string> References =>
        result.Replication is { } replication ? [Citations.BucklandAndGarthwaite1991, .. ReplicateBlocks.Cite(replication)] : [];

    public override string Describe() => Sentences(
        result.Model.Describe(),
        result.IsRecommended
            ? T($"This is the recommended method: its bootstrap confidence interval allows for {result.AllowsFor.Name()}.")
            : T($"Its confidence interval is from the full bootstrap, which allows for {result.AllowsFor.Name()}."));

    public override string DescribeStratumIntervals(bool areSeparate) => areSeparate
        ? T("Each stratum has its own model. Its confidence interval is from the full bootstrap.")
        : T("The strata share a model. Their confidence intervals are from the full bootstrap.");

    public override IEnumerable<Block> Explain() => result.Replication is { Sources: { } sources } replication
        ? [WidthTable.Create(sources, result.AllowsFor, replication.AsLinked)]
        : [];

    public override IEnumerable<Block> ShowDetails(double level) => ReplicateBlocks.Show(result.Replication, result.Total);
}
