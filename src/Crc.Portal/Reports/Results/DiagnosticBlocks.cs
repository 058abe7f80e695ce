using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.Tables;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Crc.Portal.Reports.Results;

/// <summary>The selected model up close: its parameters, its cells and its likelihood.</summary>
internal static class DiagnosticBlocks
{
    private const double LargeResidual = 2;
    private const double ChartHeight = 280;

    public static IEnumerable<Block> Of(EstimationResult result)
    {
        if (result.Diagnostics is not { } diagnostics)
        {
            yield break;
        }

        yield return Parameters(diagnostics, result.Level);
        if (diagnostics.Parameters.Select(parameter => parameter.Meaning).OfType<string>().ToList() is [_, ..] meanings)
        {
            yield return new Bullets(meanings);
        }

        yield return Cells(diagnostics, result.Table);
        if (diagnostics.Profile.Count > 1 && diagnostics.Profile[^1].Total > diagnostics.Profile[0].Total)
        {
            yield return Profile(diagnostics.Profile, result.Level);
        }
    }

    private static Table Parameters(ModelDiagnostics diagnostics, double level) => new(
        "Parameters of the chosen model",
        [new("Parameter"), .. Column.Numbers("Estimate", "Standard error", "Odds ratio", Phrases.IntervalName(level))],
        [
            .. diagnostics.Parameters.Select(parameter => new Row(
            [
                parameter.Name,
                parameter.Value is null ? "−infinity" : Format.Number(parameter.Value, 4),
                Format.Number(parameter.StandardError, 4),
                parameter.OddsRatio is { } ratio ? Format.Figure(ratio.Value) : Format.Missing,
                parameter.OddsRatio.FigureRange(),
            ])),
        ],
        "On the scale of natural logarithms. A level of a stratum variable that has no row is the reference group.");

    private static Table Cells(ModelDiagnostics diagnostics, CaptureTable table)
    {
        string Name(CellFit cell) => table.Variables.Count == 0
            ? Format.List(table.ListsIn(cell.Pattern))
            : $"{Format.List(table.ListsIn(cell.Pattern))} ({string.Join(", ", table.Strata[cell.Stratum].Levels)})";

        var extent = diagnostics.Cells.Count < diagnostics.ObservableCells
            ? $" Of {Format.Count(diagnostics.ObservableCells)} cells, the {diagnostics.Cells.Count} that fit worst are shown, "
                + "but none that is empty and fitted with less than half a person."
            : "";
        return new(
            "Observed and fitted cells",
            [new("On exactly these lists"), Column.Number("Observed"), Column.Number("Fitted"), Column.Number("Residual")],
            [
                .. diagnostics.Cells.Select(cell => new Row(
                    [Name(cell), Format.Count(cell.Observed), Format.Number(cell.Fitted, 3), Format.Number(cell.Residual, 3)],
                    Math.Abs(cell.Residual ?? 0) > LargeResidual)),
            ],
            $"A Pearson residual beyond ±{LargeResidual} is marked: the model misses something in that cell.{extent}");
    }

    private static Figure Profile(IReadOnlyList<ProfilePoint> profile, double level)
    {
        var cut = Math.Pow(new Confidence(level).Z, 2);
        var chart = Chart.Plot(ChartHeight, plot =>
        {
            var rise = Chart.NumberAxis(AxisPosition.Left, "Twice the fall in log-likelihood");
            (rise.Minimum, rise.Maximum) = (0, 1.7 * cut);
            plot.Axes.Add(rise);
            plot.Axes.Add(Chart.NumberAxis(AxisPosition.Bottom, "People in total"));
            var curve = new LineSeries { Color = Chart.Accent, StrokeThickness = 2.5 };
            curve.Points.AddRange(profile.Select(point => new DataPoint(point.Total, point.Rise)));
            plot.Series.Add(curve);
            plot.Annotations.Add(new LineAnnotation { Type = LineAnnotationType.Horizontal, Y = cut, Color = Chart.Ink });
        });
        return new(
            "The profile likelihood of the total",
            chart,
            "The lower the curve, the better that total agrees with the table. The totals under the dashed line make up the "
            + $"{Phrases.IntervalName(level)}. A long, flat right side means that the data cannot rule out a much larger number.");
    }
}
