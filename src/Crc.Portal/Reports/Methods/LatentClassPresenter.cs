using System.Text.Json;
using Crc.Analysis.Methods.LatentClasses;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Export;
using Crc.Portal.Reports.Results;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Crc.Portal.Reports.Methods;

internal sealed class LatentClassPresenter(LatentClassResult result) : BayesianPresenter(result)
{
    private const double TraceHeight = 240;

    private readonly Convergence convergence = result.Convergence;

    public override string Key => "latent-classes";

    public override string Name => T("Bayesian latent classes");

    public override IReadOnlyList<GlossaryTerm> Terms => [GlossaryTerm.BayesianEstimate, GlossaryTerm.LatentClasses];

    public override IEnumerable<string> References => [Citations.ManriqueVallier2016];

    public override string Describe() =>
        T("The estimate is from the Bayesian latent-class model. It is the posterior median, with its equal-tailed credible interval.");

    public override void WriteJson(Utf8JsonWriter json)
    {
        json.WriteNull("graphs"u8);
        json.WriteStartObject("convergence"u8);
        json.Number("chains"u8, convergence.Traces.Count);
        json.Number("sweeps"u8, convergence.Sweeps);
        json.Number("splitRHat"u8, convergence.SplitRHat);
        json.Number("effectiveDraws"u8, convergence.EffectiveDraws);
        json.WriteEndObject();
    }

    protected override IEnumerable<Block> ShowComputation()
    {
        yield return new Paragraph(Sentences(
            T($"""
                People are taken to fall into at most {LatentClassChain.Classes} unseen classes, within which the lists are independent
                (Manrique-Vallier 2016). The prior on the total is 1/N.
                """),
            convergence.IsReached() ? T("The chains have converged.") : T("The chains have not converged.")));
        yield return new Facts(
        [
            new(T("Sweeps"), T($"{convergence.Sweeps:N0} in {convergence.Traces.Count} chains, the first tenth of each left out")),
            new(T("Split R-hat"), T($"{Format.Number(convergence.SplitRHat, 3)} (should be at most {Convergence.MaxRHat})")),
            new(T("Effective sample size"), T($"{convergence.EffectiveDraws:N0} (should be at least {Convergence.MinEffectiveDraws})")),
        ]);
        yield return new Figure(
            T("The chains as they ran"),
            PlotTraces(convergence),
            T("Each line is one chain's total. They should wander over the same band. If one stays apart or drifts, run more sweeps."))
        {
            Terms = [GlossaryTerm.ChainsAndSweeps],
        };
    }

    private static Chart PlotTraces(Convergence convergence) => Chart.Plot(TraceHeight, plot =>
    {
        OxyColor[] colours = [Chart.Tint, Chart.Muted, Chart.Ink, Chart.Accent];
        plot.PlotMargins = new OxyThickness(double.NaN, 4, double.NaN, double.NaN);
        plot.Axes.Add(Chart.NumberAxis(AxisPosition.Bottom, T("Share of the run after warm-up (%)")));
        plot.Axes.Add(Chart.NumberAxis(AxisPosition.Left, T("People in total")));
        foreach (var (trace, colour) in convergence.Traces.Zip(colours))
        {
            var line = new LineSeries { Color = colour, StrokeThickness = 1 };
            line.Points.AddRange(trace.Select((total, index) => new DataPoint(100.0 * index / (trace.Count - 1), total)));
            plot.Series.Add(line);
        }
    });
}
