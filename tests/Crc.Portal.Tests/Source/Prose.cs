using System.Text.RegularExpressions;
using Crc.Portal.Tests.Localization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Crc.Portal.Tests.Source;

/// <summary>Finds words in C# that are meant for a reader and do not go through the localiser.</summary>
internal static class Prose
{
    public static IEnumerable<string> Find(SourceFile file) =>
        from node in file.Syntax.DescendantNodes()
        let text = WrittenString.Read(node)?.Key
        where text is not null && IsIn(text) && !IsSql(text) && !IsTranslated(node) && !node.Ancestors().Any(IsForProgrammers)
        select $"{file.PlaceOf(node.SpanStart)}: {text.Split('\n')[0]}";

    /// <summary>Two words, or a word and a value. A lone word cannot be told from a key, and the product's name is not prose.</summary>
    private static bool IsIn(string text) =>
        Regex.IsMatch(text, @"(?<![\w-])(?!crc |Portal )([A-Za-z][a-z]+,? ([a-z]{2,}\b|\{\d)|\{\d+\} [a-z]{2,}\b)");

    private static bool IsSql(string text) =>
        Regex.IsMatch(text, @"^\s*(SELECT|INSERT|UPDATE|DELETE|CREATE|ALTER|DROP|PRAGMA|VACUUM|COPY|SET|LOCK|TRUNCATE|CHECKPOINT)\b");

    private static bool IsTranslated(SyntaxNode text) =>
        text.Parent?.Parent?.Parent is InvocationExpressionSyntax call && Catalogue.Methods.Contains(Call.NameOf(call));

    /// <summary>An attribute holds a log's message, a pattern, or a label that the framework passes to the localiser.</summary>
    private static bool IsForProgrammers(SyntaxNode node) => node switch
    {
        ThrowExpressionSyntax or ThrowStatementSyntax or AttributeSyntax => true,
        ObjectCreationExpressionSyntax creation => IsException(creation.Type),
        MethodDeclarationSyntax method => IsException(method.ReturnType),
        _ => false,
    };

    private static bool IsException(TypeSyntax type) => $"{type}".EndsWith("Exception", StringComparison.Ordinal);
}
