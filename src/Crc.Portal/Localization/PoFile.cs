using System.Text;
using System.Text.RegularExpressions;

namespace Crc.Portal.Localization;

/// <summary>A file of translations in gettext's PO format, which translators' tools edit.</summary>
/// <param name="Translations">By English sentence. A sentence that depends on a count has one translation for each plural form.</param>
internal sealed partial record PoFile(IReadOnlyDictionary<string, string[]> Translations)
{
    /// <summary>Leaves out entries that are not translated yet, or that a translator has marked as doubtful ("fuzzy").</summary>
    /// <exception cref="FormatException">A translation could not be filled in, which would otherwise fail only on its page.</exception>
    public static PoFile Parse(string text)
    {
        var translations = new Dictionary<string, string[]>();
        foreach (var entry in EmptyLine().Split(text))
        {
            var fields = Field().Matches(entry).ToLookup(field => field.Groups["name"].Value, Unquote);
            string[] forms = [.. fields["msgstr"]];
            if (forms.Length == 0 || forms.Contains(""))
            {
                continue;
            }

            // Translators' tools often leave the header marked as fuzzy, and gettext reads it all the same.
            var key = fields["msgid"].Single();
            if (key == "")
            {
                translations.Add(key, forms);
            }
            else if (!Fuzzy().IsMatch(entry))
            {
                CheckPlaceholders(fields["msgid_plural"].SingleOrDefault() ?? key, forms);
                translations.Add(key, forms);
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

    private static void CheckPlaceholders(string english, string[] forms)
    {
        var available = CountValues(english);
        if (forms.Any(form => CountValues(form) is not { } needed || needed > available))
        {
            throw new FormatException($"The translation of “{english}” has a stray brace, or a placeholder that the English lacks.");
        }
    }

    /// <returns>Null if the text is not a valid format.</returns>
    private static int? CountValues(string format)
    {
        try
        {
            return CompositeFormat.Parse(format).MinimumArgumentCount;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private static string Unquote(Match field) => Regex.Unescape(string.Concat(field.Groups["part"].Captures));

    [GeneratedRegex(@"\n\s*\n")]
    private static partial Regex EmptyLine();

    [GeneratedRegex(@"^#,.*\bfuzzy\b", RegexOptions.Multiline)]
    private static partial Regex Fuzzy();

    [GeneratedRegex("""^(?<name>msgid|msgid_plural|msgstr)(\[\d+\])?(\s+"(?<part>([^"\\]|\\.)*)")+""", RegexOptions.Multiline)]
    private static partial Regex Field();
}
