using System.Globalization;
using NGettext.Plural;

namespace Crc.Portal.Localization;

/// <summary>A language that the portal speaks: its translations, its rule for plurals, and its way of writing numbers and dates.</summary>
internal sealed class Language
{
    private static readonly AsyncLocal<Language?> Chosen = new();
    private static readonly Lazy<Language[]> Embedded = new(LoadEmbedded);

    /// <summary>A file is read when its language is first spoken, so that merely offering it costs nothing.</summary>
    private readonly Lazy<Catalogue> catalogue;

    private Language(string code, CultureInfo culture, Func<Catalogue> load)
    {
        Code = code;
        Culture = culture;
        catalogue = new(load);
    }

    /// <summary>The language of the source, which needs no file.</summary>
    public static Language English { get; } = new("en", CultureInfo.InvariantCulture, () => Catalogue.Empty);

    /// <summary>English, and a language for each PO file in this folder.</summary>
    public static IReadOnlyList<Language> Offered => [English, .. Embedded.Value];

    /// <summary>The language of the request, job or command that is running.</summary>
    public static Language Current => Chosen.Value ?? English;

    /// <summary>The tag that a page's <c>lang</c> attribute gives, such as <c>fr</c>.</summary>
    public string Code { get; }

    public CultureInfo Culture { get; }

    /// <summary>What its own speakers call it, such as "Français".</summary>
    public string Name => this == English ? nameof(English) : Culture.TextInfo.ToTitleCase(Culture.NativeName);

    public bool HasDecimalComma => Culture.NumberFormat.NumberDecimalSeparator == ",";

    /// <summary>What a spreadsheet in this language expects between the cells of a CSV file that a person opens.</summary>
    public char CellDelimiter => HasDecimalComma ? ';' : ',';

    /// <summary>Finds an offered language by its tag. A regional tag, such as <c>fr-CA</c>, falls back on its language.</summary>
    public static Language? Find(string? code) => code switch
    {
        null => null,
        "en" => English,
        _ => Offered.FirstOrDefault(language => language.Code.Equals(code, StringComparison.OrdinalIgnoreCase))
            ?? (code.IndexOf('-') is > 0 and var region ? Find(code[..region]) : null),
    };

    /// <summary>Reads a language from a gettext PO file, whose header gives its code and its rule for plurals.</summary>
    /// <param name="culture">How numbers and dates are written. If null, the language's code decides.</param>
    public static Language FromPoFile(string text, CultureInfo? culture = null)
    {
        var file = PoFile.Parse(text);
        var code = ToTag(file.GetHeader("Language"));
        var catalogue = Catalogue.FromPoFile(file);
        return new(code, culture ?? CreateCulture(code), () => catalogue);
    }

    /// <summary>Makes this the current language until the result is disposed, here and in all work that starts from here.</summary>
    public IDisposable Use()
    {
        var scope = new Scope(Chosen.Value);
        Chosen.Value = this;
        return scope;
    }

    /// <summary>A sentence that has no translation stays in English.</summary>
    public string Translate(string key) => catalogue.Value.Translations.TryGetValue(key, out var forms) ? forms[0] : key;

    public string Translate(long count, string one, string many) =>
        catalogue.Value.Translations.GetValueOrDefault(one)?.ElementAtOrDefault(catalogue.Value.PluralRule.Evaluate(count))
        ?? (count == 1 ? one : many);

    private static Language[] LoadEmbedded()
    {
        // A system without ICU knows no culture, and could not write another language's numbers and dates.
        var hasCultures = CultureInfo.GetCultures(CultureTypes.NeutralCultures).Length > 1;
        return
        [
            .. from file in typeof(Language).Assembly.GetManifestResourceNames()
               where hasCultures && file.EndsWith(".po", StringComparison.Ordinal)
               let code = ToTag(Path.GetFileNameWithoutExtension(file))
               orderby code
               select new Language(code, CreateCulture(code), () => Catalogue.FromResource(file)),
        ];
    }

    /// <summary>Gettext writes pt_BR, while HTML and .NET expect pt-BR.</summary>
    private static string ToTag(string gettextName) => gettextName.Replace('_', '-');

    /// <summary>
    /// Beside a decimal comma, thousands are set apart by a no-break space, as the SI brochure and the Spanish academies advise.
    /// A point would mislead: 1.524 is over a thousand in Spain, and under two in Mexico.
    /// </summary>
    private static CultureInfo CreateCulture(string code)
    {
        var culture = new CultureInfo(code, useUserOverride: false);
        if (culture.NumberFormat.NumberDecimalSeparator == ",")
        {
            culture.NumberFormat.NumberGroupSeparator = "\u00A0";
        }

        return CultureInfo.ReadOnly(culture);
    }

    private sealed record Catalogue(IReadOnlyDictionary<string, string[]> Translations, IPluralRule PluralRule)
    {
        public static Catalogue Empty => new(new Dictionary<string, string[]>(), new PluralRule(2, count => count == 1 ? 0 : 1));

        public static Catalogue FromPoFile(PoFile file)
        {
            var rules = new AstPluralRuleGenerator();
            rules.SetPluralRuleText(file.GetHeader("Plural-Forms"));
            return new(file.Translations, rules.CreateRule(CultureInfo.InvariantCulture));
        }

        public static Catalogue FromResource(string name)
        {
            using var reader = new StreamReader(typeof(Language).Assembly.GetManifestResourceStream(name)!);
            return FromPoFile(PoFile.Parse(reader.ReadToEnd()));
        }
    }

    private sealed class Scope(Language? previous) : IDisposable
    {
        public void Dispose() => Chosen.Value = previous;
    }
}
