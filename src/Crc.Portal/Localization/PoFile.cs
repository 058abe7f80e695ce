using System.Text.RegularExpressions;

namespace Crc.Portal.Localization;

/// <summary>A file of translations in gettext's PO format, which translators' tools edit.</summary>
/// <param name="Translations">By English sentence. A sentence that depends on a count has one translation for each plural form.</param>
internal sealed partial record PoFile(IReadOnlyDictionary<string, string[]> Translations)
{
    /// <summary>Leaves out entries that are not translated yet, or that a translator has marked as doubtful ("fuzzy").</summary>
    public static PoFile Parse(string text)
    {
        var translations = new Dictionary<string, string[]>();
        foreach (var entry in EmptyLine().Split(text).Where(entry => !Fuzzy().IsMatch(entry)))
        {
            var fields = Field().Matches(entry).ToLookup(field => field.Groups["name"].Value, Unquote);
            string[] forms = [.. fields["msgstr"]];
            if (forms.Length > 0 && !forms.Contains(""))
            {
                translations.Add(fields["msgid"].Single(), forms);
            }
        }

        return new(translations);
    }

    /// <summary>The format keeps its headers as the translation of the empty sentence, one to a line.</summary>
    public string GetHeader(string name)
    {
        var lines = Translations.GetValueOrDefault("")?[0].Split('\n') ?? [];
        var line = lines.FirstOrDefault(line => line.StartsWith($"{name}:", StringComparison.Ordinal));
        return line?[(name.Length + 1)..].Trim() ?? throw new FormatException($"The file of translations has no {name} header.");
    }

    private static string Unquote(Match field) => Regex.Unescape(string.Concat(field.Groups["part"].Captures));

    [GeneratedRegex(@"\n\s*\n")]
    private static partial Regex EmptyLine();

    [GeneratedRegex(@"^#,.*\bfuzzy\b", RegexOptions.Multiline)]
    private static partial Regex Fuzzy();

    [GeneratedRegex("""^(?<name>msgid|msgstr)(\[\d+\])?(\s+"(?<part>([^"\\]|\\.)*)")+""", RegexOptions.Multiline)]
    private static partial Regex Field();
}
