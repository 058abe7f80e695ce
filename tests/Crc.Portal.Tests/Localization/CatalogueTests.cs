using Crc.Portal.Localization;
using Crc.Portal.Tests.Source;
using Crc.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Crc.Portal.Tests.Localization;

public sealed class CatalogueTests
{
    [Fact]
    public void The_template_for_translators_is_written_and_a_translation_of_it_can_be_read()
    {
        File.WriteAllText(Path.Combine(Checkout.Root, "artifacts", "messages.pot"), Catalogue.WritePoFile("", _ => ""));

        var echo = PoFile.Parse(Catalogue.WritePoFile("en", key => key)).Translations;

        Assert.Contains(Catalogue.Entries, entry => entry is { Key: "{0} person", PluralKey: "{0} people" });
        Assert.All(Catalogue.Entries, entry => Assert.Equal(entry.Key, echo[entry.Key][0]));
    }

    [Fact]
    public void A_key_is_read_from_the_source_as_the_compiler_builds_it()
    {
        var view = new SourceFile("View.cshtml", """"
            <p>@T($"{{A}} \"has\" {1:N0}")</p> @Markup($"""
                One <b>{2}</b>
                line.

                Another.
                """)
            """");
        Template[] compiled = [$"{{A}} \"has\" {1:N0}", $"One <b>{2}</b>\nline.\n\nAnother."];

        var read = Call.Find(view, Catalogue.Methods).SelectMany(Catalogue.FormsOf);

        Assert.Equal(compiled.Select(template => template.Key), read.Select(form => form?.Key));
    }

    [Fact]
    public void Every_message_is_one_string_written_in_place() => Violations.AssertNone(
        "The catalogue cannot read these calls",
        Catalogue.Calls.Where(call => Catalogue.FormsOf(call).Contains(null)).Select(call => call.Place));

    [Fact]
    public void A_singular_has_the_values_of_its_plural_or_none() => Violations.AssertNone(
        "These singulars would be filled with the plural's values",
        from call in Catalogue.Calls
        where Catalogue.FormsOf(call) is [{ Values: [_, ..] } one, { } many] && !one.Values.SequenceEqual(many.Values)
        select call.Place);

    // A translation is found by the singular, so a second plural would be given the first one's translation and values.
    [Fact]
    public void A_singular_has_only_one_plural() => Violations.AssertNone(
        "These singulars have several plurals",
        from call in Catalogue.Calls
        let forms = Catalogue.FormsOf(call)
        where forms is [not null, not null]
        group forms[1]!.Key by forms[0]!.Key into plurals
        where plurals.Distinct().Count() > 1
        select $"{plurals.Key} ({string.Join(" | ", plurals.Distinct())})");

    [Fact]
    public void No_translation_is_kept_in_a_static_member() => Violations.AssertNone(
        "These would stay in the language of whoever came first",
        from file in SourceFile.In("Crc.Portal")
        where !file.IsView
        from call in file.Syntax.DescendantNodes().OfType<InvocationExpressionSyntax>()
        where Catalogue.Methods.Contains(Call.NameOf(call)) && RunsOnlyOnce(call)
        select file.PlaceOf(call.SpanStart));

    /// <summary>A lambda in an initialiser is not counted, since it may be kept and called for each reader.</summary>
    private static bool RunsOnlyOnce(SyntaxNode call) =>
        call.Ancestors().First(node => node is MemberDeclarationSyntax or LambdaExpressionSyntax) is MemberDeclarationSyntax member
        && member.Modifiers.Any(SyntaxKind.StaticKeyword)
        && member is FieldDeclarationSyntax or ConstructorDeclarationSyntax or PropertyDeclarationSyntax { Initializer: not null };
}
