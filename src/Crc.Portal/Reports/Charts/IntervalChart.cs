using Crc.Analysis.Intervals;
using Crc.Portal.Reports.Fonts;
using OxyPlot;

namespace Crc.Portal.Reports.Charts;

/// <param name="Upper">Null where the interval has no upper limit.</param>
internal sealed record PlottedInterval(string Label, double Value, double Lower, double? Upper, bool IsChosen = false)
{
    /// <summary>A wider range, drawn as a pale bar behind the interval. It ends in a point if it runs off the chart.</summary>
    public Interval? Plausible { get; init; }

    /// <summary>Draws the estimate as a ring, to set it apart from the others.</summary>
    public bool IsHollow { get; init; }

    public static PlottedInterval FromEstimate(Estimate estimate, string label, bool isChosen = false) =>
        new(label, estimate.Value, estimate.Lower, estimate.Upper, isChosen);
}

/// <summary>A value to compare the intervals with, such as the number of people seen.</summary>
internal sealed record ReferenceLine(string Label, double Value);

/// <summary>Estimates with their intervals, one to a row. An interval that runs off the chart ends in an arrow.</summary>
internal sealed class IntervalChart
{
    private const double TextHeight = Canvas.TextHeight;
    private const double RoomyRowHeight = 26;
    private const double CloseRowHeight = 14.5;
    private const double Gap = 8;
    private const double RightMargin = 24;

    /// <summary>More rows than this are set close together on alternating bands, and the axis is repeated above them.</summary>
    private const int MaxRoomyRows = 20;

    private const double MaxLabelShare = 0.48;
    private const int MaxLabelLines = 5;

    /// <summary>One vast interval must not squash all the others, so the axis ends at this multiple of the typical upper limit.</summary>
    private const double MaxLimitRatio = 3;

    /// <summary>The axis goes on to show an estimate itself, up to this multiple of the typical upper limit.</summary>
    private const double MaxValueRatio = 10;

    private readonly IReadOnlyList<PlottedInterval> all;
    private readonly string axisTitle;
    private readonly ReferenceLine? reference;
    private readonly double axisEnd;
    private double? widestLabel;

    private IntervalChart(IReadOnlyList<PlottedInterval> intervals, string axisTitle, ReferenceLine? reference)
    {
        all = intervals;
        this.axisTitle = axisTitle;
        this.reference = reference;
        axisEnd = FindAxisEnd(intervals, reference);
    }

    // Measuring loads the typeface, which a terminal never needs.
    private double WidestLabel =>
        widestLabel ??= all.Select(interval => Typeface.Width(interval.Label, Chart.FontSize)).DefaultIfEmpty(0).Max();

    private bool IsLong => all.Count > MaxRoomyRows;

    private double Top => 4 + (reference is null ? 0 : TextHeight) + (IsLong ? TextHeight : 0);

    public static Chart Create(IReadOnlyList<PlottedInterval> intervals, string axisTitle, ReferenceLine? reference = null)
    {
        var chart = new IntervalChart(intervals, axisTitle, reference);
        return chart.CreatePart(intervals) with { Split = chart.Split };
    }

    private static double FindAxisEnd(IReadOnlyList<PlottedInterval> intervals, ReferenceLine? reference)
    {
        var limits = intervals.Select(interval => interval.Upper ?? 2 * interval.Value).Order().DefaultIfEmpty(0).ToList();
        var typicalLimit = limits[limits.Count / 2];
        var ranges = intervals.Select(interval => interval.Plausible?.Upper).OfType<double>();
        double[] shown =
        [
            Math.Min(ranges.Append(limits[^1]).Max(), MaxLimitRatio * typicalLimit),
            reference?.Value ?? 0,
            .. intervals.Where(interval => interval.IsChosen).Select(interval => interval.Upper ?? interval.Value),
            .. intervals.Select(interval => interval.Value).Where(value => value <= MaxValueRatio * typicalLimit),
        ];
        var end = shown.Where(double.IsFinite).Max();
        return end > 0 ? 1.04 * end : 1;
    }

    private static void DrawBand(IRenderContext canvas, Interval range, NumberLine axis, double y)
    {
        const double half = 4.5;
        var from = axis.Place(range.Lower);
        var to = axis.Place(range.Upper ?? axis.End);
        var tip = range.Upper <= axis.End ? to : to + (2 * half);
        ScreenPoint[] corners = [new(from, y - half), new(to, y - half), new(tip, y), new(to, y + half), new(from, y + half)];
        canvas.DrawPolygon(corners, Chart.Tint, Chart.Tint, 0, EdgeRenderingMode.Automatic);
    }

    private static void DrawRow(IRenderContext canvas, PlottedInterval interval, NumberLine axis, double y, double dotRadius)
    {
        if (interval.Plausible is { } range)
        {
            DrawBand(canvas, range, axis, y);
        }

        // Grey would be lost against the pale bar.
        var colour = interval.IsChosen || interval.Plausible is not null ? Chart.Accent : Chart.Muted;
        var thickness = interval.IsChosen ? 3.0 : 1.5;
        if (interval.Upper is { } upper && upper <= axis.End)
        {
            canvas.Line(axis.Place(interval.Lower), y, axis.Place(upper), y, colour, thickness);
        }
        else
        {
            var neck = axis.Right - 8;
            canvas.Line(Math.Min(axis.Place(interval.Lower), neck - 4), y, neck, y, colour, thickness);
            canvas.DrawPolygon([new(neck, y - 4), new(axis.Right, y), new(neck, y + 4)], colour, colour, 0, EdgeRenderingMode.Automatic);
        }

        if (interval.Value <= axis.End)
        {
            var radius = interval.IsChosen ? dotRadius + 1.5 : dotRadius;
            var dot = new OxyRect(axis.Place(interval.Value) - radius, y - radius, 2 * radius, 2 * radius);
            canvas.DrawEllipse(dot, interval.IsHollow ? OxyColors.White : colour, colour, 1.2, EdgeRenderingMode.Automatic);
        }
    }

    /// <summary>The fewest parts of equal length that fit. They share one axis, so that they can be compared.</summary>
    private List<Chart> Split(double maxHeight) => Enumerable.Range(1, Math.Max(1, all.Count))
        .Select(parts => all.Chunk(Math.Max(1, (all.Count + parts - 1) / parts)).Select(CreatePart).ToList())
        .First(parts => parts.Count == all.Count || parts.TrueForAll(part => part.HeightAt(Chart.DefaultWidth) <= maxHeight));

    private Chart CreatePart(IReadOnlyList<PlottedInterval> intervals) =>
        new(width => Measure(intervals, width), (canvas, width) => Draw(canvas, intervals, width));

    private double Measure(IReadOnlyList<PlottedInterval> intervals, double width) =>
        Top + intervals.Sum(interval => MeasureRow(WrapLabel(interval, width))) + (TextHeight * (1 + WrapTitle(width).Count)) + Gap;

    private double GetLabelRoom(double width) => Math.Min(WidestLabel + 1, MaxLabelShare * width);

    private List<string> WrapTitle(double width) => LineBreaks.Wrap(axisTitle, width - GetLabelRoom(width) - Gap, Chart.FontSize);

    private List<string> WrapLabel(PlottedInterval interval, double width) =>
        LineBreaks.WrapWithin(MaxLabelLines, interval.Label, GetLabelRoom(width), Chart.FontSize);

    private double MeasureRow(List<string> label) => (IsLong ? CloseRowHeight : RoomyRowHeight) + ((label.Count - 1) * (TextHeight + 1));

    private void Draw(IRenderContext canvas, IReadOnlyList<PlottedInterval> intervals, double width)
    {
        var axis = new NumberLine(GetLabelRoom(width) + Gap + 2, width - RightMargin, axisEnd);
        var middles = new List<double>();
        var bottom = Top;
        foreach (var (index, interval) in intervals.Index())
        {
            var label = WrapLabel(interval, width);
            var height = MeasureRow(label);
            if (IsLong && index % 2 == 0)
            {
                canvas.Bar(new OxyRect(0, bottom, axis.Right, height), Chart.Wash);
            }

            middles.Add(bottom + (height / 2));
            canvas.Text(axis.Left - Gap, middles[^1], string.Join('\n', label), HorizontalAlignment.Right);
            bottom += height;
        }

        DrawAxis(canvas, axis, bottom, WrapTitle(width));
        foreach (var (interval, y) in intervals.Zip(middles))
        {
            DrawRow(canvas, interval, axis, y, dotRadius: IsLong ? 3 : 3.5);
        }

        DrawReference(canvas, axis, bottom);
    }

    private void DrawAxis(IRenderContext canvas, NumberLine axis, double bottom, List<string> title)
    {
        foreach (var tick in axis.ListTicks())
        {
            var x = axis.Place(tick);
            canvas.Line(x, Top, x, bottom, Chart.Rule);
            canvas.Text(x, bottom + 2 + (TextHeight / 2), Chart.FormatTick(tick));
            if (IsLong)
            {
                canvas.Text(x, Top - 2 - (TextHeight / 2), Chart.FormatTick(tick));
            }
        }

        var middle = (axis.Left + axis.Right) / 2;
        canvas.Text(middle, bottom + 5 + (TextHeight * (1 + (title.Count / 2.0))), string.Join('\n', title));
    }

    private void DrawReference(IRenderContext canvas, NumberLine axis, double bottom)
    {
        if (reference is null)
        {
            return;
        }

        var x = axis.Place(reference.Value);
        var half = Typeface.Width(reference.Label, Chart.FontSize) / 2;
        canvas.DrawLine([new(x, Top), new(x, bottom)], Chart.Ink, 1, EdgeRenderingMode.Automatic, [4, 3]);
        canvas.Text(Math.Max(half, Math.Min(x, axis.Right + RightMargin - half)), 1 + (TextHeight / 2), reference.Label);
    }
}
