using Crc.Analysis.Intervals;
using Crc.Analysis.Methods.Bootstrap;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Methods;

internal sealed class BootstrapPresenter(BootstrapResult result) : MethodPresenter
{
    public override string Key => "bootstrap";

    public override string Name => T("Bootstrap");

    public override IReadOnlyList<GlossaryTerm> Terms => [.. result.Model.Terms(), GlossaryTerm.Bootstrap];

    public override IEnumerable<string> References => [Citations.Efron1987, .. ReplicateBlocks.Cite(result.Replication)];

    public override string Describe() => Sentences(
        result.Model.Describe(),
        result.AllowsFor.Contains(UncertaintySource.ModelChoice)
            ? T("Its confidence interval is from a bootstrap (BCa) that repeats the choice of model in every replicate.")
            : T("Its confidence interval is from a bootstrap (BCa)."));

    public override string DescribeStratumIntervals(bool areSeparate) => areSeparate
        ? T("Each stratum has its own model. Its confidence interval is from the bootstrap (BCa).")
        : T("The strata share a model. Their confidence intervals are from the bootstrap (BCa).");

    public override IEnumerable<Block> ShowDetails(double level) => ReplicateBlocks.Show(result.Replication, result.Total);
}
