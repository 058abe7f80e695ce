using System.ComponentModel.DataAnnotations;
using System.Reflection;
using Crc.Portal.Localization;
using Crc.Portal.Tests.Source;

namespace Crc.Portal.Tests.Localization;

/// <param name="PluralKey">Null unless the message depends on a count.</param>
internal sealed record CatalogueEntry(string Key, string? PluralKey, IReadOnlyList<string> Places);

/// <summary>Every message that the portal can ask to have translated, taken from its source.</summary>
internal static class Catalogue
{
    public static string[] Methods { get; } = [nameof(Localizer.T), nameof(Localizer.Plural), nameof(Localizer.Markup)];

    public static IReadOnlyList<Call> Calls { get; } = [.. SourceFile.In("Crc.Portal").SelectMany(file => Call.Find(file, Methods))];

    /// <summary>A message that is used both with and without a count has one entry, whose first form serves for both.</summary>
    public static IReadOnlyList<CatalogueEntry> Entries { get; } =
    [
        .. from entry in InCalls().Concat(InAttributes())
           group entry by entry.Key into uses
           select new CatalogueEntry(uses.Key, uses.Max(use => use.PluralKey), [.. uses.SelectMany(use => use.Places)]),
    ];

    /// <summary>The call's sentence, or its singular and its plural. An argument that is not written in place is null.</summary>
    public static WrittenString?[] FormsOf(Call call) =>
        [.. call.Arguments.Skip(call.Method == nameof(Localizer.Plural) ? 1 : 0).Select(WrittenString.Read)];

    /// <summary>Writes the catalogue in gettext's format, with each message translated by the given function.</summary>
    public static string WritePoFile(string language, Func<string, string> translate)
    {
        var header = $"Language: {language}\nContent-Type: text/plain; charset=UTF-8\nPlural-Forms: nplurals=2; plural=(n != 1);\n";
        var entries = Entries.Select(entry => string.Join('\n', Lines(entry, translate)));
        return string.Join("\n\n", entries.Prepend($"msgid \"\"\nmsgstr {Quote(header)}")) + "\n";
    }

    private static IEnumerable<string> Lines(CatalogueEntry entry, Func<string, string> translate) =>
    [
        .. entry.Places.Select(place => $"#: {place}"),
        "#, csharp-format",
        $"msgid {Quote(entry.Key)}",
        .. entry.PluralKey is { } plural
            ? [$"msgid_plural {Quote(plural)}", $"msgstr[0] {Quote(translate(entry.Key))}", $"msgstr[1] {Quote(translate(plural))}"]
            : new[] { $"msgstr {Quote(translate(entry.Key))}" },
    ];

    private static string Quote(string text) => $"\"{text.Replace(@"\", @"\\").Replace("\"", "\\\"").Replace("\n", @"\n")}\"";

    private static IEnumerable<CatalogueEntry> InCalls() =>
        from call in Calls
        let forms = FormsOf(call)
        where forms is [not null, ..]
        select new CatalogueEntry(forms[0]!.Key, forms.ElementAtOrDefault(1)?.Key, [call.Place]);

    /// <summary>By reflection, which also finds a message that several attributes share as a constant.</summary>
    private static IEnumerable<CatalogueEntry> InAttributes() =>
        from type in typeof(Program).Assembly.DefinedTypes
        from member in type.DeclaredMembers
        from attribute in member.GetCustomAttributes().Concat(ParametersOf(member).SelectMany(input => input.GetCustomAttributes()))
        from text in TextsOf(attribute)
        where text is not null
        select new CatalogueEntry(text, null, [$"{type.Name}.{member.Name}"]);

    private static ParameterInfo[] ParametersOf(MemberInfo member) => (member as MethodBase)?.GetParameters() ?? [];

    private static string?[] TextsOf(Attribute attribute) => attribute switch
    {
        DisplayAttribute display => [display.Name, display.Description, display.Prompt],
        ValidationAttribute rule => [rule.ErrorMessage],
        _ => [],
    };
}
