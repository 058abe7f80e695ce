using System.Text.Json;
using Crc.Analysis.Methods.Graphs;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Export;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Methods;

internal sealed class GraphAveragingPresenter(GraphAveragingResult posterior) : BayesianPresenter(posterior)
{
    private readonly GraphAveragingResult result = posterior;

    public override string Key => "graphs";

    public override string Name => T("Bayesian graphs");

    public override IReadOnlyList<GlossaryTerm> Terms => [GlossaryTerm.BayesianEstimate, GlossaryTerm.Graph];

    public override IEnumerable<string> References => [Citations.MadiganAndYork1997];

    public override string Describe() =>
        T("""
            The estimate is from Bayesian averaging over decomposable graphs. It is the posterior median, with its equal-tailed credible
            interval.
            """);

    public override void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject("graphs"u8);
        json.Number("count"u8, result.Graphs);
        json.Number("upperBound"u8, result.MaxTotal);
        json.WriteBoolean("leansOnBound"u8, result.LeansOnBound);
        json.Objects("leading"u8, result.Leading, ReplicateJson.WriteShare);
        json.WriteEndObject();
        json.WriteNull("convergence"u8);
    }

    protected override IEnumerable<Block> ShowComputation()
    {
        yield return new Paragraph(T($"""
            The average is over all {result.Graphs:N0} decomposable graphs of which lists depend on each other (Madigan and York 1997).
            The prior on the total is 1/N, up to {Format.Count(result.MaxTotal)}. The posterior is computed and not sampled, so it has no
            chains to converge.
            """));
        yield return ReplicateBlocks.TabulateShares(T("The most probable graphs"), T("Probability"), result.Leading, hasTies: false);
    }
}
