using Crc.Analysis.Methods;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Methods;

/// <summary>Shows graphs or latent classes that were run in each stratum.</summary>
internal sealed class BayesianStrataPresenter(BayesianStrataResult result) : MethodPresenter
{
    private readonly MethodPresenter largest = For(result.Largest);

    public override string Key => largest.Key;

    public override string Name => largest.Name;

    public override IReadOnlyList<GlossaryTerm> Terms => largest.Terms;

    public override IEnumerable<string> References => largest.References;

    public override string Describe() => Sentences(
        largest.Describe(),
        T("That is done in each stratum by itself. The strata's estimates are added up, and their limits combined as independent ones."));

    public override string DescribeStratumIntervals(bool areSeparate) =>
        T("Each stratum has its own posterior, and its own credible interval.");

    public override IEnumerable<Block> ShowDetails(double level) =>
        [new Paragraph(T("Each stratum has a posterior of its own. This is the largest stratum's.")), .. largest.ShowDetails(level)];
}
