using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Fonts;
using MigraDocCore.DocumentObjectModel;
using OxyPlot;

namespace Crc.Portal.Reports.Pdf;

/// <summary>The report's type scale and colours. Sizes are in points.</summary>
internal static class PdfStyles
{
    public const string Kind = nameof(Kind);
    public const string Title = nameof(Title);
    public const string Subtitle = nameof(Subtitle);
    public const string Lead = nameof(Lead);
    public const string Note = nameof(Note);
    public const string Caption = nameof(Caption);
    public const string Cell = nameof(Cell);
    public const string KeyFigure = nameof(KeyFigure);
    public const string Bullet = nameof(Bullet);
    public const string ContentsEntry = nameof(ContentsEntry);

    public const double BodySize = 9.5;
    public const double CellSize = 8.5;
    public const double FooterSize = 7.5;

    public static readonly Color Accent = From(Chart.Accent);
    public static readonly Color Ink = From(Chart.Ink);
    public static readonly Color Rule = From(Chart.Rule);
    public static readonly Color Muted = new(0x52, 0x61, 0x64);
    public static readonly Color Wash = new(0xf3, 0xf6, 0xf6);
    public static readonly Color AccentTint = new(0xe0, 0xee, 0xee);
    public static readonly Color Warning = new(0x85, 0x54, 0x00);
    public static readonly Color WarningTint = new(0xfd, 0xf4, 0xdf);

    public static void Define(Document document, double width)
    {
        Style Add(string name, double size, Color colour, double before, double after, bool isBold = false)
        {
            var style = document.Styles[name] ?? document.Styles.AddStyle(name, StyleNames.Normal);
            style.Font.Name = Typeface.Family;
            style.Font.Size = size;
            style.Font.Color = colour;
            style.Font.Bold = isBold;
            style.ParagraphFormat.SpaceBefore = before;
            style.ParagraphFormat.SpaceAfter = after;
            return style;
        }

        Add(StyleNames.Normal, BodySize, Ink, 0, 7);
        Add(StyleNames.Heading1, 14, Accent, 20, 7, isBold: true).ParagraphFormat.KeepWithNext = true;
        Add(StyleNames.Heading2, 11, Ink, 12, 4, isBold: true).ParagraphFormat.KeepWithNext = true;
        Add(StyleNames.Footer, FooterSize, Muted, 0, 0).ParagraphFormat.AddTabStop(width, TabAlignment.Right);
        Add(Kind, 10, Accent, 0, 8, isBold: true);
        Add(Title, 22, Ink, 0, 4, isBold: true);
        Add(Subtitle, 13, Muted, 0, 4);
        Add(Lead, 12.5, Ink, 4, 10);
        Add(Note, 8, Muted, 3, 8);
        Add(Caption, 9, Ink, 10, 5, isBold: true).ParagraphFormat.KeepWithNext = true;
        Add(Cell, CellSize, Ink, 0, 0);
        Add(KeyFigure, 19, Accent, 0, 0, isBold: true);
        Add(ContentsEntry, BodySize, Ink, 0, 3).ParagraphFormat.AddTabStop(width, TabAlignment.Right, TabLeader.Dots);

        var bullet = Add(Bullet, BodySize, Ink, 0, 4).ParagraphFormat;
        bullet.LeftIndent = 12;
        bullet.FirstLineIndent = -12;
        bullet.AddTabStop(12);
    }

    private static Color From(OxyColor colour) => new(colour.R, colour.G, colour.B);
}
