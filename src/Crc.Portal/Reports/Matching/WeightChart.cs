using Crc.Analysis.Linkage.Quality;
using Crc.Portal.Reports.Charts;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Crc.Portal.Reports.Matching;

/// <summary>The distribution of match weights, with the pairs that were left apart stacked on those that were joined.</summary>
internal static class WeightChart
{
    private const double Height = 280;
    private const double Gap = 0.1;

    public static Chart Create(IReadOnlyList<WeightBand> bands) => Chart.Plot(Height, plot =>
    {
        var weights = Chart.NumberAxis(AxisPosition.Bottom, T("Match weight (bits)"));
        weights.Minimum = bands[0].From - WeightBand.Width;
        weights.Maximum = bands[^1].From + (2 * WeightBand.Width);
        weights.MinimumMajorStep = WeightBand.Width;
        weights.MajorGridlineStyle = LineStyle.None;
        var pairs = Chart.NumberAxis(AxisPosition.Left, T("Pairs"));
        pairs.Minimum = 0;
        pairs.MinimumMajorStep = 1;
        pairs.MaximumPadding = 0.05;
        plot.PlotMargins = new OxyThickness(double.NaN, 4, double.NaN, double.NaN);
        plot.Axes.Add(weights);
        plot.Axes.Add(pairs);
        plot.Series.Add(Bars(T("Joined"), Chart.Accent, bands.Select(band => (band.From, 0, band.Joined))));
        plot.Series.Add(Bars(T("Left apart"), Chart.Tint, bands.Select(band => (band.From, band.Joined, band.LeftApart))));
        plot.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.TopLeft,
            LegendOrientation = LegendOrientation.Horizontal,
        });
    });

    private static RectangleBarSeries Bars(string title, OxyColor colour, IEnumerable<(int From, int Base, int Count)> bars)
    {
        var series = new RectangleBarSeries { Title = title, FillColor = colour, StrokeThickness = 0, LabelFormatString = null };
        foreach (var (from, bottom, count) in bars.Where(bar => bar.Count > 0))
        {
            series.Items.Add(new RectangleBarItem(from + Gap, bottom, from + WeightBand.Width - Gap, bottom + count));
        }

        return series;
    }
}
