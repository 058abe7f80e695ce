using AngleSharp.Dom;

namespace Crc.Portal.Tests.Localization;

internal static class PageText
{
    /// <summary>Scripts and styles are not read, and code and keys are the same in every language.</summary>
    private const string NotLanguage = "script, style, code, kbd, [translate=no]";

    /// <summary>A guide that has no translation is marked as English.</summary>
    private const string InEnglish = "main [lang=en], main [lang=en] *";

    private static readonly string[] SpokenAttributes = ["title", "alt", "placeholder", "aria-label", "aria-description", "data-label"];

    /// <summary>Each piece of text that someone can see or hear, in the order of the page.</summary>
    public static IEnumerable<string> Read(IDocument page) => page.Descendants<IText>()
        .Except(page.QuerySelectorAll($"{NotLanguage}, {InEnglish}").SelectMany(element => element.Descendants<IText>()))
        .Select(text => text.Data)
        .Concat(page.All.Except(page.QuerySelectorAll(InEnglish))
            .SelectMany(element => SpokenAttributes.Select(name => element.GetAttribute(name) ?? "")))
        .Select(text => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)))
        .Where(text => text != "");
}
