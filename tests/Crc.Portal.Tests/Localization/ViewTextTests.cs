using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using Crc.Portal.Localization;
using Crc.Portal.Tests.Source;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Crc.Portal.Tests.Localization;

/// <summary>Covers the branches of a view that no test reaches. It reads the compiled view, where Razor has set markup apart.</summary>
public sealed class ViewTextTests
{
    private static readonly List<TypeDefinition> Views =
        CompiledCode.ReadTypes(typeof(Program).Assembly).FindAll(type => type.Namespace == CompiledCode.ViewNamespace);

    [Fact]
    public void No_view_has_words_in_its_markup()
    {
        Assert.Contains(Views, view => MarkupOf(view).Contains("<h1>"));
        Violations.AssertNone(
            "These words bypass the localiser",
            from view in Views
            from text in PageText.Read(new HtmlParser().ParseDocument(MarkupOf(view)))
            where Regex.IsMatch(text.Replace("CRC Portal", ""), "[A-Za-z]{2}")
            select $"{view.Name}: {text}");
    }

    [Fact]
    public void No_view_has_a_sentence_in_its_code() => Violations.AssertNone(
        "These words bypass the localiser",
        from view in Views
        from instruction in CompiledCode.InstructionsOf(view)
        where instruction.Operand is string text && LooksLikeASentence(text) && !IsMarkup(instruction) && !IsTranslated(instruction)
        select $"{view.Name}: {instruction.Operand}");

    /// <summary>Two words in lower case are let pass, because a list of CSS classes looks the same.</summary>
    private static bool LooksLikeASentence(string text) =>
        !text.Contains('=') && Regex.IsMatch(text, @"\b[A-Z][a-z]+[,:]? |\b[a-z]+ [a-z]+ [a-z]+\b|[a-z]{2}\.( |$)");

    /// <summary>The view's own markup, from every branch, with a space for each value that it writes.</summary>
    private static string MarkupOf(TypeDefinition view) =>
        string.Join(' ', CompiledCode.InstructionsOf(view).Where(IsMarkup).Select(instruction => instruction.Operand));

    private static bool IsMarkup(Instruction instruction) =>
        instruction is { Operand: string, Next.Operand: MethodReference { Name: "WriteLiteral" } };

    private static bool IsTranslated(Instruction text) => text.Next.Operand is MethodReference { DeclaringType.Name: nameof(Template) };
}
