using System.Text;
using Crc.Data.Reports;
using Crc.Data.Storage;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Print;

namespace Crc.Portal.Reports.Writing;

/// <summary>A setting of a report, or a piece of what it prints.</summary>
/// <param name="Place">The name of the setting, or the section that the piece is in.</param>
/// <param name="Text">How it is shown to someone who compares two reports. For a table or a figure, only its caption.</param>
/// <param name="Fingerprint">Of whatever the text leaves out.</param>
internal sealed record Passage(string Place, string Text, string Fingerprint);

internal sealed record ReportChange(string Place, string Before, string After);

/// <summary>All that a report would say, in every edition. It is taken from the composed documents, so it misses no source.</summary>
/// <param name="Digest">The same for two snapshots only if they would be published alike.</param>
internal sealed record ReportSnapshot(string Digest, IReadOnlyList<Passage> Settings, IReadOnlyList<Passage> Passages)
{
    /// <summary>Of a study that has no report to give.</summary>
    public static readonly ReportSnapshot Empty = new("", [], []);

    public static ReportSnapshot Take(NextReport report)
    {
        // In the report's language, so that the digest does not depend on who is looking.
        using var language = report.Source.Language.Use();
        var settings = ListSettings(report).ToList();
        var passages = report.Drafts.SelectMany(ListPassages).ToList();
        var digest = Hash<object[]>([settings, passages, report.Source.Text, report.Source.Issuer, report.Result]);
        return new(digest, settings, [.. passages.Distinct()]);
    }

    public List<ReportChange> CompareSettings(ReportSnapshot later) => Compare(Settings, later.Settings);

    public List<ReportChange> ComparePassages(ReportSnapshot later) => Compare(Passages, later.Passages);

    private static List<ReportChange> Compare(IReadOnlyList<Passage> before, IReadOnlyList<Passage> after)
    {
        var removed = before.Except(after).ToLookup(passage => passage.Place, passage => passage.Text);
        var added = after.Except(before).ToLookup(passage => passage.Place, passage => passage.Text);
        var places = added.Concat(removed).Select(place => place.Key).Distinct();
        return [.. places.Select(place => new ReportChange(place, Join(removed[place]), Join(ListAdded(place))))];

        // A table that has changed within goes by the same caption on both sides.
        IEnumerable<string> ListAdded(string place) =>
            added[place].Select(text => removed[place].Contains(text) ? T($"{text} (changed)") : text);

        static string Join(IEnumerable<string> texts) => string.Join("\n\n", texts.Distinct());
    }

    private static IEnumerable<Passage> ListSettings(NextReport report)
    {
        var (analysis, source) = report.Loaded;
        var protection = source.Text.UnprotectedReason is { } reason
            ? T($"Unprotected, with the reason “{reason}”")
            : T($"Protected, with a threshold of {source.Text.Threshold}");
        yield return Quote(T("Small numbers"), protection);
        yield return new(T("The study's result"), T($"“{analysis.Name}”, run on {Format.Time(analysis.CreatedAt)}"), $"{analysis.Id}");
        yield return Quote(T("Date"), Format.Date(source.Date));
        yield return Quote(T("Language"), source.Language.Name);
        yield return Quote(T("Paper"), source.Text.Paper == PaperSize.A4 ? T("A4") : T("US Letter"));
        if (source.Issuer.Logo is { } logo)
        {
            yield return new(T("Logo"), T($"A picture of {logo.Png.Length:N0} bytes"), Hash(logo));
        }
    }

    private static IEnumerable<Passage> ListPassages(EditionDocument edition)
    {
        var document = edition.Document;
        var isBrief = edition.Edition == Edition.Brief;
        var place = isBrief ? T("The agencies' briefs") : T("The first page");
        foreach (var line in (document with { Summary = [], Body = [], Annex = [] }).ListTexts())
        {
            yield return Quote(place, line);
        }

        // The blocks are taken before they are numbered, so that one new section does not seem to change all that follow.
        foreach (var block in document.Summary.Concat(document.Body).Concat(document.Annex))
        {
            place = block is Heading { Level: 1 } section && !isBrief ? section.Text : place;
            foreach (var passage in ListPassages(place, block))
            {
                yield return passage;
            }
        }
    }

    private static IEnumerable<Passage> ListPassages(string place, Block block) => block switch
    {
        Table table => [new(place, T($"The table “{table.Caption}”"), Hash(block.ListTexts()))],
        Figure figure => [new(place, T($"The figure “{figure.Caption}”"), Hash(block.ListTexts()))],
        Facts facts => facts.Items.Select(fact => Quote(place, $"{fact.Name}: {fact.Value}")),
        KeyFigures => [Quote(place, string.Join(" · ", block.ListTexts().OfType<string>()))],
        _ => block.ListTexts().OfType<string>().Select(text => Quote(place, text)),
    };

    private static Passage Quote(string place, string text) => new(place, text, Fingerprint: "");

    private static string Hash<T>(T value) => ReportSources.Fingerprint(Encoding.UTF8.GetBytes(StoredJson.Write(value)));
}
