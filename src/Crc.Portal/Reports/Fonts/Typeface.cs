using System.Collections.Concurrent;
using PdfSharpCore.Drawing;
using PdfSharpCore.Fonts;

namespace Crc.Portal.Reports.Fonts;

/// <summary>Open Sans, embedded. Pages and PDFs use the same files, so text that is measured once fits in both.</summary>
internal static class Typeface
{
    public const string Family = "Open Sans";

    private static readonly ConcurrentDictionary<(char Letter, bool IsBold), double> Widths = new();

    static Typeface() => GlobalFontSettings.FontResolver = new EmbeddedFonts();

    /// <summary>The PDF library keeps its fonts in unguarded static caches, so only one thread may use it at a time.</summary>
    public static Lock Gate { get; } = new();

    public static XFont Font(double size, bool isBold) =>
        new(Family, size, isBold ? XFontStyle.Bold : XFontStyle.Regular, XPdfFontOptions.UnicodeDefault);

    public static double Width(string text, double size, bool isBold = false) =>
        size * text.Sum(letter => Widths.GetOrAdd((letter, isBold), Measure));

    /// <summary>The text, cut short with an ellipsis if it is wider than the room.</summary>
    public static string Shorten(string text, double size, double room)
    {
        if (Width(text, size) <= room)
        {
            return text;
        }

        var used = Width("…", size);
        return string.Concat(text.TakeWhile(letter => (used += Width(letter.ToString(), size)) <= room)).TrimEnd() + "…";
    }

    private static double Measure((char Letter, bool IsBold) glyph)
    {
        const double size = 100;
        lock (Gate)
        {
            using var page = XGraphics.CreateMeasureContext(new XSize(size, size), XGraphicsUnit.Point, XPageDirection.Downwards);
            return page.MeasureString(glyph.Letter.ToString(), Font(size, glyph.IsBold)).Width / size;
        }
    }

    private sealed class EmbeddedFonts : IFontResolver
    {
        public string DefaultFontName => Family;

        public FontResolverInfo ResolveTypeface(string familyName, bool isBold, bool isItalic) =>
            new(isBold ? "OpenSans-Semibold" : "OpenSans-Regular");

        public byte[] GetFont(string faceName)
        {
            using var font = typeof(Typeface).Assembly.GetManifestResourceStream($"Crc.Portal.wwwroot.fonts.{faceName}.ttf")!;
            var bytes = new byte[font.Length];
            font.ReadExactly(bytes);
            return bytes;
        }
    }
}
