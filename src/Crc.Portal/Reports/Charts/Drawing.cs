using OxyPlot;

namespace Crc.Portal.Reports.Charts;

/// <summary>Shorthand for the charts that are drawn by hand, because they have no axes.</summary>
internal static class Drawing
{
    extension(IRenderContext canvas)
    {
        public void Text(double x, double y, string text, HorizontalAlignment align = HorizontalAlignment.Center, bool isBold = false) =>
            canvas.DrawText(
                new ScreenPoint(x, y), text, Chart.Ink, null, Chart.FontSize, isBold ? FontWeights.Bold : FontWeights.Normal, 0, align,
                VerticalAlignment.Middle);

        public void Line(double fromX, double fromY, double toX, double toY, OxyColor colour, double thickness = 1) =>
            canvas.DrawLine([new(fromX, fromY), new(toX, toY)], colour, thickness, EdgeRenderingMode.Automatic);

        public void Dot(double x, double y, double radius, OxyColor colour) =>
            canvas.DrawEllipse(new OxyRect(x - radius, y - radius, 2 * radius, 2 * radius), colour, colour, 0, EdgeRenderingMode.Automatic);

        public void Bar(OxyRect area, OxyColor colour) => canvas.DrawRectangle(area, colour, colour, 0, EdgeRenderingMode.Automatic);
    }
}
