using Crc.Portal.Reports.Fonts;
using OxyPlot;

namespace Crc.Portal.Reports.Charts;

/// <summary>Counts as bars that carry their own numbers, and so need no axis.</summary>
internal static class BarChart
{
    private const double RowHeight = 21;
    private const double LabelRoom = 110;
    private const double CountRoom = 70;

    public static Chart Create(IReadOnlyList<(string Label, long Count)> bars) => new(_ => bars.Count * RowHeight, (canvas, width) =>
    {
        var longest = Math.Max(1, bars.Max(bar => bar.Count));
        foreach (var (row, (label, count)) in bars.Index())
        {
            var y = (row + 0.5) * RowHeight;
            var length = (width - LabelRoom - CountRoom) * count / longest;
            canvas.Text(LabelRoom - 8, y, Typeface.Shorten(label, Chart.FontSize, LabelRoom - 8), HorizontalAlignment.Right);
            canvas.Bar(new OxyRect(LabelRoom, y - 7, length, 14), Chart.Accent);
            canvas.Text(LabelRoom + length + 6, y, Format.Count(count), HorizontalAlignment.Left);
        }
    });
}
