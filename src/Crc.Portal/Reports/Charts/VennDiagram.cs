using Crc.Analysis.Tables;
using OxyPlot;

namespace Crc.Portal.Reports.Charts;

/// <summary>Two or three circles, or Venn's four ellipses, with the count of each region.</summary>
internal static class VennDiagram
{
    public const int MostLists = 4;

    private const double NameRoom = 125;
    private const int OutlinePoints = 96;
    private const int GridStep = 4;

    private static readonly Layout[] Layouts =
    [
        Layout.Of(250, new(255, 125, 115, 115, 0, new(130, 125)), new(385, 125, 115, 115, 0, new(510, 125))),
        Layout.Of(
            350,
            new(260, 120, 110, 110, 0, new(150, 60)),
            new(380, 120, 110, 110, 0, new(490, 60)),
            new(320, 224, 110, 110, 0, new(430, 290))),
        Layout.Of(
            370,
            new(244, 222, 184, 102, 38, new(135, 290)),
            new(318, 166, 184, 102, 38, new(175, 28)),
            new(322, 166, 184, 102, -38, new(465, 28)),
            new(396, 222, 184, 102, -38, new(505, 290))),
    ];

    public static Chart Of(CaptureTable table, Func<int, string> showCount)
    {
        var layout = Layouts[table.Lists.Count - 2];
        return new Chart(layout.Height, canvas =>
        {
            foreach (var (shape, list) in layout.Shapes.Zip(table.Lists))
            {
                canvas.DrawPolygon(shape.Outline(), OxyColor.FromAColor(24, Chart.Accent), Chart.Accent, 1.2, EdgeRenderingMode.Automatic);
                var side = shape.Name.X < Chart.Width / 2 ? HorizontalAlignment.Right : HorizontalAlignment.Left;
                canvas.Text(shape.Name.X, shape.Name.Y, Typeface.Shorten(list, Chart.FontSize, NameRoom - 10), side, isBold: true);
            }

            foreach (var (pattern, centre) in layout.Centres)
            {
                canvas.Text(centre.X, centre.Y, showCount(pattern));
            }
        });
    }

    private sealed record Layout(double Height, Ellipse[] Shapes, Dictionary<int, ScreenPoint> Centres)
    {
        /// <summary>Puts each region's count at the point that is farthest from any outline, since some regions are crescents.</summary>
        public static Layout Of(int height, params Ellipse[] shapes)
        {
            var outlines = shapes.SelectMany(shape => shape.Outline()).ToArray();
            var grid =
                from column in Enumerable.Range(0, (int)Chart.Width / GridStep)
                from row in Enumerable.Range(0, height / GridStep)
                select new ScreenPoint(column * GridStep, row * GridStep);
            var centres = grid
                .GroupBy(point => shapes.Select((shape, list) => shape.Contains(point) ? 1 << list : 0).Sum())
                .Where(region => region.Key != 0)
                .ToDictionary(region => region.Key, region => region.MaxBy(point => Clearance(point, outlines)));
            return new Layout(height, shapes, centres);
        }

        private static double Clearance(ScreenPoint point, ScreenPoint[] outlines)
        {
            var nearest = double.MaxValue;
            foreach (var edge in outlines)
            {
                nearest = Math.Min(nearest, point.DistanceToSquared(edge));
            }

            return nearest;
        }
    }

    /// <param name="Name">Where the list's name goes.</param>
    private sealed record Ellipse(double X, double Y, double LongRadius, double ShortRadius, double Degrees, ScreenPoint Name)
    {
        private readonly (double Sin, double Cos) turn = double.SinCosPi(Degrees / 180);

        public bool Contains(ScreenPoint point)
        {
            var along = ((point.X - X) * turn.Cos) + ((point.Y - Y) * turn.Sin);
            var across = ((point.Y - Y) * turn.Cos) - ((point.X - X) * turn.Sin);
            return double.Hypot(along / LongRadius, across / ShortRadius) < 1;
        }

        public ScreenPoint[] Outline() => [.. Enumerable.Range(0, OutlinePoints).Select(step => PointAt(2.0 * step / OutlinePoints))];

        private ScreenPoint PointAt(double halfTurns)
        {
            var (along, across) = (LongRadius * double.CosPi(halfTurns), ShortRadius * double.SinPi(halfTurns));
            return new ScreenPoint(X + (along * turn.Cos) - (across * turn.Sin), Y + (along * turn.Sin) + (across * turn.Cos));
        }
    }
}
