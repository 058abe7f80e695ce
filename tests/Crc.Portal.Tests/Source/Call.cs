using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Crc.Portal.Tests.Source;

/// <summary>A call of a method in the source, found by the method's name alone.</summary>
internal sealed record Call(string Method, IReadOnlyList<ExpressionSyntax> Arguments, string Place)
{
    public static IEnumerable<Call> Find(SourceFile file, params string[] methods) =>
        file.IsView ? FindInView(file, methods) : FindInCode(file, methods);

    public static string? NameOf(InvocationExpressionSyntax call) => call.Expression switch
    {
        MemberAccessExpressionSyntax member => member.Name.Identifier.Text,
        MemberBindingExpressionSyntax member => member.Name.Identifier.Text,
        SimpleNameSyntax name => name.Identifier.Text,
        _ => null,
    };

    private static IEnumerable<Call> FindInCode(SourceFile file, string[] methods) =>
        from call in file.Syntax.DescendantNodes().OfType<InvocationExpressionSyntax>()
        where methods.Contains(NameOf(call))
        select Create(NameOf(call)!, call.ArgumentList, file.PlaceOf(call.SpanStart));

    /// <summary>Between its brackets a call in a view is plain C#, so Roslyn can read that much.</summary>
    private static IEnumerable<Call> FindInView(SourceFile file, string[] methods) =>
        from name in Regex.Matches(file.Text, $@"\b({string.Join('|', methods)})(?=\()")
        let arguments = SyntaxFactory.ParseArgumentList(file.Text, name.Index + name.Length, consumeFullText: false)
        select Create(name.Value, arguments, file.PlaceOf(name.Index));

    private static Call Create(string method, ArgumentListSyntax list, string place) =>
        new(method, [.. list.Arguments.Select(argument => argument.Expression)], place);
}
