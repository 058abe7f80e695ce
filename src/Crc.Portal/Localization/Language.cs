using System.Globalization;
using NGettext.Plural;

namespace Crc.Portal.Localization;

/// <summary>A language that the portal speaks: its translations, its rule for plurals, and its way of writing numbers and dates.</summary>
internal sealed class Language
{
    private static readonly AsyncLocal<Language?> Chosen = new();

    private readonly IReadOnlyDictionary<string, string[]> translations;
    private readonly IPluralRule pluralRule;

    private Language(string code, CultureInfo culture, IReadOnlyDictionary<string, string[]> translations, IPluralRule pluralRule)
    {
        Code = code;
        Culture = culture;
        this.translations = translations;
        this.pluralRule = pluralRule;
    }

    /// <summary>The language of the source, which needs no file.</summary>
    public static Language English { get; } =
        new("en", CultureInfo.InvariantCulture, new Dictionary<string, string[]>(), new PluralRule(2, count => count == 1 ? 0 : 1));

    /// <summary>The language of the request, job or command that is running.</summary>
    public static Language Current => Chosen.Value ?? English;

    /// <summary>The tag that a page's <c>lang</c> attribute gives, such as <c>fr</c>.</summary>
    public string Code { get; }

    public CultureInfo Culture { get; }

    /// <summary>Reads a language from a gettext PO file, whose header gives its code and its rule for plurals.</summary>
    /// <param name="culture">How numbers and dates are written. If null, the language's code decides.</param>
    public static Language FromPoFile(string text, CultureInfo? culture = null)
    {
        var file = PoFile.Parse(text);

        // The header has gettext's form, pt_BR, while HTML and .NET expect pt-BR.
        var code = file.GetHeader("Language").Replace('_', '-');
        culture ??= CultureInfo.GetCultureInfo(code);
        var rules = new AstPluralRuleGenerator();
        rules.SetPluralRuleText(file.GetHeader("Plural-Forms"));
        return new(code, culture, file.Translations, rules.CreateRule(culture));
    }

    /// <summary>Makes this the current language until the result is disposed, here and in all work that starts from here.</summary>
    public IDisposable Use()
    {
        var scope = new Scope(Chosen.Value);
        Chosen.Value = this;
        return scope;
    }

    /// <summary>A sentence that has no translation stays in English.</summary>
    public string Translate(string key) => translations.TryGetValue(key, out var forms) ? forms[0] : key;

    public string Translate(long count, string one, string many) =>
        translations.GetValueOrDefault(one)?.ElementAtOrDefault(pluralRule.Evaluate(count)) ?? (count == 1 ? one : many);

    private sealed class Scope(Language? previous) : IDisposable
    {
        public void Dispose() => Chosen.Value = previous;
    }
}
