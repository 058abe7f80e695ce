using System.Text.Json;
using Crc.Analysis.Intervals;
using Crc.Analysis.Methods;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Methods;

/// <summary>Shows a posterior, with its priors and the evidence that it was computed well.</summary>
internal abstract class BayesianPresenter(BayesianResult result) : MethodPresenter
{
    public override IEnumerable<Block> ShowDetails(double level)
    {
        var interval = Phrases.IntervalName(level, IntervalKind.Credible);
        var posterior = new Figure(
            T($"{Name}: the posterior"),
            DistributionChart.Create(result.Shape, result.Total!, T("Probability (%)")),
            T($"""
                The taller a bar, the more probable that total. The dashed line is the median, {result.Total.Count()}, and the dark bars
                make up the {interval}, {result.Total.Range()}.
                """))
        {
            Terms = [.. Terms, GlossaryTerm.CredibleInterval],
        };
        return [posterior, .. ShowComputation()];
    }

    /// <summary>Writes the method's entry in <c>posteriors</c>.</summary>
    public abstract void WriteJson(Utf8JsonWriter json);

    protected abstract IEnumerable<Block> ShowComputation();
}
