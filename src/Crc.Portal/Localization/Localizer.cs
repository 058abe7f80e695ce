using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Html;

namespace Crc.Portal.Localization;

/// <summary>
/// The way every word reaches a person. Each call takes whole English sentences, written in place, and gives them in the
/// <see cref="Language.Current"/> language. Never join a sentence from translated parts, since other languages order them differently.
/// </summary>
internal static class Localizer
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    /// <summary>Translates a sentence or a label. The name is short, as in gettext, because it is on most lines of a view.</summary>
    public static string T(Template sentence) => Fill(Language.Current.Translate(sentence.Key), sentence.Values);

    /// <summary>Translates a sentence that depends on a count.</summary>
    /// <param name="one">Has the same values as <paramref name="many"/>, in the same order, or none at all.</param>
    public static string Plural(long count, Template one, Template many) =>
        Fill(Language.Current.Translate(count, one.Key, many.Key), many.Values);

    /// <summary>Translates a sentence that has a link or an emphasis in it. Its own tags are kept, and its values are encoded.</summary>
    public static HtmlString Markup(Template sentence) =>
        new(Fill(Language.Current.Translate(sentence.Key), sentence.Values.Select(Encoder.Encode)));

    /// <summary>Joins whole sentences into a paragraph, and leaves out those that are null.</summary>
    public static string Sentences(params IEnumerable<string?> sentences) => string.Join(' ', sentences.OfType<string>());

    private static string Fill(string format, IEnumerable<string> values) =>
        string.Format(CultureInfo.InvariantCulture, format, [.. values]);
}
