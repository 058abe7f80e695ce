using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Fonts;
using OxyPlot;
using PdfSharpCore.Drawing;

namespace Crc.Portal.Reports.Pdf;

/// <summary>Draws a chart onto a PDF page, as vectors and real text.</summary>
internal sealed class PdfCanvas(XGraphics page) : Canvas
{
    public static void Draw(Chart chart, XGraphics page, XPoint topLeft, double scale)
    {
        var state = page.Save();
        page.TranslateTransform(topLeft.X, topLeft.Y);
        page.ScaleTransform(scale);
        chart.Draw(new PdfCanvas(page), Chart.DefaultWidth);
        page.Restore(state);
    }

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray,
        LineJoin lineJoin)
    {
        if (points.Count > 1 && Pen(stroke, thickness, dashArray) is { } pen)
        {
            page.DrawLines(pen, Points(points));
        }
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[] dashArray, LineJoin lineJoin)
    {
        if (points.Count > 2 && fill.IsVisible())
        {
            page.DrawPolygon(new XSolidBrush(Colour(fill)), Points(points), XFillMode.Winding);
        }

        if (points.Count > 2 && Pen(stroke, thickness, dashArray) is { } pen)
        {
            page.DrawPolygon(pen, Points(points));
        }
    }

    protected override void DrawLabel(Label label)
    {
        var state = page.Save();
        page.TranslateTransform(label.Anchor.X, label.Anchor.Y);
        page.RotateTransform(label.Degrees);
        page.DrawString(
            label.Text, Typeface.Font(label.Size, label.IsBold), new XSolidBrush(Colour(label.Colour)), label.Offset.X, label.Offset.Y);
        page.Restore(state);
    }

    protected override void SetClip(OxyRect clippingRectangle)
    {
        page.Save();
        page.IntersectClip(new XRect(clippingRectangle.Left, clippingRectangle.Top, clippingRectangle.Width, clippingRectangle.Height));
    }

    protected override void ResetClip() => page.Restore();

    private static XPoint[] Points(IList<ScreenPoint> points) => [.. points.Select(point => new XPoint(point.X, point.Y))];

    private static XColor Colour(OxyColor colour) => XColor.FromArgb(colour.A, colour.R, colour.G, colour.B);

    private static XPen? Pen(OxyColor colour, double thickness, double[]? dashes) => (colour.IsVisible() && thickness > 0, dashes) switch
    {
        (false, _) => null,
        (_, null) => new XPen(Colour(colour), thickness),
        _ => new XPen(Colour(colour), thickness) { DashPattern = dashes },
    };
}
