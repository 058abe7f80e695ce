using System.Text;
using Crc.Portal.Reports.Fonts;

namespace Crc.Portal.Reports.Pdf;

internal static class LineBreaks
{
    /// <summary>The text, with any word that is wider than the room broken across lines. MigraDoc would let it run off the page.</summary>
    public static string Fit(string text, double room, double size, bool isBold = false) => string.Join(
        '\n',
        text
            .ReplaceLineEndings("\n")
            .Split('\n')
            .Select(line => string.Join(' ', Words(line).Select(word => Break(word, room, size, isBold)))));

    public static string[] Words(string text) => text.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static string Break(string word, double room, double size, bool isBold)
    {
        var broken = new StringBuilder();
        var used = 0.0;
        foreach (var letter in word.Where(letter => !char.IsControl(letter)))
        {
            var width = Typeface.Width(letter.ToString(), size, isBold);
            if (used > 0 && used + width > room)
            {
                broken.Append('\n');
                used = 0;
            }

            broken.Append(letter);
            used += width;
        }

        return broken.ToString();
    }
}
