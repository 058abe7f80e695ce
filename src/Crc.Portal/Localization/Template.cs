using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;

namespace Crc.Portal.Localization;

/// <summary>
/// An English sentence with its values set apart, which the compiler builds from an interpolated string. The sentence
/// <c>$"{name} has {count:N0} records."</c> has the key <c>{0} has {1} records.</c>, by which its translation is found.
/// </summary>
[InterpolatedStringHandler]
internal sealed partial class Template(int literalLength, int formattedCount)
{
    private readonly StringBuilder format = new(literalLength + (3 * formattedCount));
    private readonly List<string> values = new(formattedCount);

    /// <summary>A sentence may be wrapped over several lines of source. Only an empty line starts a new paragraph.</summary>
    public string Key => Unwrap(format.ToString());

    public IReadOnlyList<string> Values => values;

    public static implicit operator Template([ConstantExpected] string sentence)
    {
        var template = new Template(sentence.Length, 0);
        template.AppendLiteral(sentence);
        return template;
    }

    public void AppendLiteral(string literal) => format.Append(literal.Replace("{", "{{").Replace("}", "}}"));

    public void AppendFormatted(string? value)
    {
        format.Append(CultureInfo.InvariantCulture, $"{{{values.Count}}}");
        values.Add(value ?? "");
    }

    /// <summary>Only text, numbers and the like can be placed in a sentence, so a message that was not put into words cannot.</summary>
    public void AppendFormatted(IFormattable? value, string? format = null) =>
        AppendFormatted(value?.ToString(format, Language.Current.Culture));

    /// <summary>A raw string has the line endings of its source file, and a key must not depend on those.</summary>
    private static string Unwrap(string text) => text.Contains('\n') ? LineWrap().Replace(text.Replace("\r\n", "\n"), " ") : text;

    [GeneratedRegex(@"(?<!\n)\n(?!\n)")]
    private static partial Regex LineWrap();
}
