using System.Text.Json;
using Crc.Analysis.Intervals;
using Crc.Analysis.Methods;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Methods;

/// <summary>Shows a posterior, with its priors and the evidence that it was computed well.</summary>
internal abstract class BayesianPresenter(BayesianResult result) : MethodPresenter
{
    public static Figure DrawPosterior(string method, Histogram shape, Estimate total, double level, IEnumerable<GlossaryTerm> terms) =>
        new(
            T($"{method}: the posterior"),
            DistributionChart.Create(shape, total, T("Probability (%)")),
            T($"""
                The taller a bar, the more probable that total. The dashed line is the median, {total.Count()}, and the dark bars
                make up the {Phrases.IntervalName(level, IntervalKind.Credible)}, {total.Range()}.
                """))
        {
            Terms = [.. terms, GlossaryTerm.CredibleInterval],
        };

    public override IEnumerable<Block> ShowDetails(double level) =>
        [DrawPosterior(Name, result.Shape, result.Total!, level, Terms), .. ShowComputation()];

    /// <summary>Writes the method's entry in <c>posteriors</c>.</summary>
    public abstract void WriteJson(Utf8JsonWriter json);

    protected abstract IEnumerable<Block> ShowComputation();
}
