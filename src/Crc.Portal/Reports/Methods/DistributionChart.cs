using Crc.Analysis.Intervals;
using Crc.Portal.Reports.Charts;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Crc.Portal.Reports.Methods;

/// <summary>A histogram of the total, with the estimate marked and its interval shaded darker.</summary>
internal static class DistributionChart
{
    private const double Height = 240;

    /// <summary>On each side of a bar, as a share of its bin.</summary>
    private const double Gap = 0.06;

    public static Chart Create(Histogram shape, Estimate total, string shareTitle) => Chart.Plot(Height, plot =>
    {
        var people = Chart.NumberAxis(AxisPosition.Bottom, T("People in total"));
        people.MajorGridlineStyle = LineStyle.None;
        people.MinimumMajorStep = 1;
        var shares = Chart.NumberAxis(AxisPosition.Left, shareTitle);
        shares.Minimum = 0;
        shares.MaximumPadding = 0.25;
        plot.PlotMargins = new OxyThickness(double.NaN, 4, double.NaN, double.NaN);
        plot.Axes.Add(people);
        plot.Axes.Add(shares);

        var bars = new RectangleBarSeries { StrokeThickness = 0, LabelFormatString = null };
        foreach (var (bin, share) in shape.Shares.Index())
        {
            double At(double part) => shape.From + ((bin + part) * shape.BinWidth);
            var isOutside = At(0.5) < total.Lower || At(0.5) > total.Upper;
            bars.Items.Add(new RectangleBarItem(At(Gap), 0, At(1 - Gap), 100 * share) { Color = isOutside ? Chart.Tint : Chart.Accent });
        }

        plot.Series.Add(bars);
        plot.Annotations.Add(new LineAnnotation { Type = LineAnnotationType.Vertical, X = total.Value, Color = Chart.Ink });
    });
}
