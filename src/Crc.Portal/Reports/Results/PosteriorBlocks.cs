using Crc.Analysis.Bayesian;
using Crc.Analysis.Estimation;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Crc.Portal.Reports.Results;

/// <summary>Each Bayesian method's posterior, with its priors and the evidence that it was computed well.</summary>
internal static class PosteriorBlocks
{
    private const double TraceHeight = 240;

    public static IEnumerable<Block> Of(EstimationResult result) => result.Posteriors.SelectMany(posterior => (Block[])
    [
        new Figure(
            $"{posterior.Method.AsEstimationMethod().Name()}: the posterior",
            DistributionChart.Of(posterior.Shape, posterior.Total, "Probability (%)"),
            $"The taller a bar, the more probable that total. The dashed line is the median, {posterior.Total.Count()}, and the dark bars "
            + $"make up the {Phrases.IntervalName(result.Level)}, {posterior.Total.Range()}."),
        .. posterior.Graphs is { } graphs ? Of(graphs) : Of(posterior.Convergence!),
    ]);

    private static Block[] Of(GraphAverage graphs) =>
    [
        new Paragraph(
            $"The average is over all {Format.Count(graphs.Count)} decomposable graphs of which lists depend on each other (Madigan and "
            + $"York 1997). The prior of the total is 1/N, up to {Format.Count(graphs.MostPeople)}. The posterior is computed and not "
            + "sampled, so it has no chains to converge."),
        ReplicateBlocks.Shares("The most probable graphs", "Probability", graphs.Leading),
    ];

    private static Block[] Of(Convergence convergence) =>
    [
        new Paragraph(
            $"People are taken to fall into at most {LatentClassChain.Classes} unseen classes, within which the lists are independent "
            + $"(Manrique-Vallier 2016). The prior of the total is 1/N. "
            + $"The chains {(convergence.IsReached() ? "have" : "have not")} settled."),
        new Facts(
        [
            new("Sweeps", $"{Format.Count(convergence.Sweeps)} in {convergence.Traces.Count} chains, the first tenth of each left out"),
            new("Split R-hat", $"{Format.Number(convergence.SplitRHat, 3)} (should be at most {Convergence.MaxRHat})"),
            new(
                "Effective sample size",
                $"{Format.Count(convergence.EffectiveDraws)} (should be at least {Convergence.MinEffectiveDraws})"),
        ]),
        new Figure(
            "The chains as they ran",
            Traces(convergence),
            "Each line is one chain's total. They should wander over the same band. If one stays apart or drifts, run more sweeps."),
    ];

    private static Chart Traces(Convergence convergence) => Chart.Plot(TraceHeight, plot =>
    {
        OxyColor[] colours = [Chart.Tint, Chart.Muted, Chart.Ink, Chart.Accent];
        plot.PlotMargins = new OxyThickness(double.NaN, 4, double.NaN, double.NaN);
        plot.Axes.Add(Chart.NumberAxis(AxisPosition.Bottom, "Share of the run after warm-up (%)"));
        plot.Axes.Add(Chart.NumberAxis(AxisPosition.Left, "People in total"));
        foreach (var (trace, colour) in convergence.Traces.Zip(colours))
        {
            var line = new LineSeries { Color = colour, StrokeThickness = 1 };
            line.Points.AddRange(trace.Select((total, index) => new DataPoint(100.0 * index / (trace.Count - 1), total)));
            plot.Series.Add(line);
        }
    });
}
