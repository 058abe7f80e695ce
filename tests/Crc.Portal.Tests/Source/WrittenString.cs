using Crc.Portal.Localization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Crc.Portal.Tests.Source;

/// <summary>A literal or interpolated string in the source.</summary>
/// <param name="Key">Its text as the localiser looks it up, with {0}, {1} and so on for its values.</param>
/// <param name="Values">The source of each value, with its format.</param>
internal sealed record WrittenString(string Key, IReadOnlyList<string> Values)
{
    /// <returns>Null for any other kind of expression.</returns>
    public static WrittenString? Read(SyntaxNode node) => node switch
    {
        LiteralExpressionSyntax { Token.Value: string text } => new(KeyOf([text]), []),
        InterpolatedStringExpressionSyntax text => new(
            KeyOf(text.Contents.Select(part => part is InterpolatedStringTextSyntax literal ? Unescape(literal, text) : null)),
            [.. text.Contents.OfType<InterpolationSyntax>().Select(value => $"{value.Expression}{value.FormatClause}")]),
        _ => null,
    };

    /// <summary>Roslyn leaves doubled braces as they are written, except in a raw string, which has none.</summary>
    private static string Unescape(InterpolatedStringTextSyntax literal, InterpolatedStringExpressionSyntax text) =>
        text.StringStartToken.Text.Contains("\"\"\"")
            ? literal.TextToken.ValueText
            : literal.TextToken.ValueText.Replace("{{", "{").Replace("}}", "}");

    /// <param name="parts">The literal parts, with null for each value.</param>
    private static string KeyOf(IEnumerable<string?> parts)
    {
        var template = new Template(0, 0);
        foreach (var part in parts)
        {
            if (part is null)
            {
                template.AppendFormatted("");
            }
            else
            {
                template.AppendLiteral(part);
            }
        }

        return template.Key;
    }
}
