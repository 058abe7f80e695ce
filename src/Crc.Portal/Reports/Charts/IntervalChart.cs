using Crc.Analysis.Intervals;
using Crc.Portal.Reports.Fonts;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Crc.Portal.Reports.Charts;

/// <param name="Upper">Null where the interval has no upper limit.</param>
internal sealed record PlottedInterval(string Label, double Value, double Lower, double? Upper, bool IsChosen = false)
{
    public static PlottedInterval FromEstimate(Estimate estimate, string label, bool isChosen = false) =>
        new(label, estimate.Value, estimate.Lower, estimate.Upper, isChosen);
}

/// <summary>A value to compare the intervals with, such as the number of people seen.</summary>
internal sealed record ReferenceLine(string Label, double Value);

/// <summary>Estimates with their intervals, one to a row. An interval that runs off the chart ends in an arrow.</summary>
internal static class IntervalChart
{
    private const double RowHeight = 26;
    private const double AxisHeight = 72;

    /// <summary>The largest share of the chart's width that the labels may take.</summary>
    private const double MaxLabelShare = 0.45;

    /// <summary>One vast interval must not squash all the others, so the axis ends at this multiple of the typical upper limit.</summary>
    private const double MaxLimitRatio = 3;

    public static Chart Create(IReadOnlyList<PlottedInterval> intervals, string axisTitle, ReferenceLine? reference = null) =>
        Chart.Plot(AxisHeight + (intervals.Count * RowHeight), (plot, width) =>
        {
            var end = AxisEnd(intervals, reference);
            var values = Chart.NumberAxis(AxisPosition.Bottom, axisTitle);
            values.Minimum = 0;
            values.Maximum = end;
            plot.Axes.Add(values);
            plot.Axes.Add(RowAxis(intervals, MaxLabelShare * width));

            foreach (var (row, interval) in intervals.Index())
            {
                Draw(plot, interval, row, end);
            }

            if (reference is not null)
            {
                Draw(plot, reference, isLabelledLeft: reference.Value > end / 2);
            }
        });

    private static double AxisEnd(IReadOnlyList<PlottedInterval> intervals, ReferenceLine? reference)
    {
        var limits = intervals.Select(interval => interval.Upper ?? 2 * interval.Value).Order().DefaultIfEmpty(0).ToList();
        var chosen = intervals.Where(interval => interval.IsChosen).Select(interval => interval.Upper ?? interval.Value);
        var medianLimit = limits[limits.Count / 2];
        var cappedLimit = Math.Min(limits[^1], MaxLimitRatio * medianLimit);
        var end = chosen.Append(cappedLimit).Append(reference?.Value ?? 0).Max();
        return end > 0 ? 1.04 * end : 1;
    }

    private static LinearAxis RowAxis(IReadOnlyList<PlottedInterval> intervals, double labelRoom) => new()
    {
        Position = AxisPosition.Left,
        StartPosition = 1,
        EndPosition = 0,
        Minimum = -0.99,
        Maximum = intervals.Count - 0.4,
        MajorStep = 1,
        MinorStep = 1,
        TickStyle = TickStyle.None,
        LabelFormatter = row =>
            Typeface.Shorten(intervals.ElementAtOrDefault((int)Math.Round(row))?.Label ?? "", Chart.FontSize, labelRoom),
    };

    private static void Draw(PlotModel plot, PlottedInterval interval, int row, double end)
    {
        var colour = interval.IsChosen ? Chart.Accent : Chart.Muted;
        var thickness = interval.IsChosen ? 3.0 : 1.5;
        var start = new DataPoint(Math.Min(interval.Lower, 0.98 * end), row);
        if (interval.Upper is { } upper && upper <= end)
        {
            plot.Series.Add(new LineSeries { Color = colour, StrokeThickness = thickness, Points = { start, new(upper, row) } });
        }
        else
        {
            plot.Annotations.Add(new ArrowAnnotation
            {
                StartPoint = start,
                EndPoint = new DataPoint(end, row),
                Color = colour,
                StrokeThickness = thickness,
                HeadLength = 8 / thickness,
                HeadWidth = 4 / thickness,
            });
        }

        var point = new ScatterPoint(interval.Value, row, size: interval.IsChosen ? 5.5 : 4);
        plot.Series.Add(new ScatterSeries { MarkerType = MarkerType.Circle, MarkerFill = colour, Points = { point } });
    }

    private static void Draw(PlotModel plot, ReferenceLine reference, bool isLabelledLeft)
    {
        plot.Annotations.Add(new LineAnnotation { Type = LineAnnotationType.Vertical, X = reference.Value, Color = Chart.Ink });
        plot.Annotations.Add(new TextAnnotation
        {
            Text = reference.Label,
            TextPosition = new DataPoint(reference.Value, -0.99),
            TextHorizontalAlignment = isLabelledLeft ? HorizontalAlignment.Right : HorizontalAlignment.Left,
            TextVerticalAlignment = VerticalAlignment.Top,
            Offset = new ScreenVector(isLabelledLeft ? -6 : 6, 0),
            StrokeThickness = 0,
        });
    }
}
