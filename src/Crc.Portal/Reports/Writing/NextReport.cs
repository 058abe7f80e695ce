using Crc.Analysis;
using Crc.Data.Reports;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Writing;

/// <param name="AgencyId">Whose brief it is.</param>
internal sealed record EditionDocument(Edition Edition, Guid? AgencyId, ReportDocument Document)
{
    /// <summary>What its first page had room for.</summary>
    public IReadOnlyList<Extra> Extras { get; init; } = [];

    /// <summary>The same document block for block, if it is in another language.</summary>
    public ReportDocument? InEnglish { get; init; }
}

/// <summary>
/// The next version of a study's report: both editions, and a brief for each agency. It reads nothing more from the database, so what
/// is compared with the preview is what is then published.
/// </summary>
internal sealed class NextReport(StudyResult loaded, EditionContent published)
{
    private readonly EditionContent complete = EditionContent.Complete(loaded.Source);

    public StudyResult Loaded => loaded;

    public ReportSource Source => loaded.Source;

    public int Version => Source.Version!.Value;

    public PublishedResult Result => field ??=
        new(published.Total!, loaded.Analysis.Gist.Level, Source.Findings.GetResidents(), Source.Definition!, Source.Presenter.Lists)
        {
            IntervalKind = Source.Presenter.IntervalKind,
            Plausible = published.Plausible,
            RoundedPrevalence = published.Figures.IsRounded ? published.Figures.Prevalence : null,
            Per = published.Figures.Per,
            Scope = Source.Findings.GetScope(),
            Condition = Source.Text.Condition,
            Language = Source.Language.Code,
        };

    public IReadOnlyList<EditionDocument> Drafts => field ??= ComposeAll(() => DraftLabel);

    private static string DraftLabel => T("Draft, not published");

    public static Outcome<NextReport> Prepare(Outcome<StudyResult> loaded)
    {
        if (loaded.IsRefused)
        {
            return loaded.Refusal;
        }

        using var language = loaded.Value.Source.Language.Use();
        var published = EditionContent.Published(loaded.Value.Source);
        return published.IsRefused ? published.Refusal : new NextReport(loaded.Value, published.Value);
    }

    /// <summary>One edition by itself. The team's can be read even when the result cannot be protected.</summary>
    public static Outcome<ReportDocument> ComposeDraft(Outcome<StudyResult> loaded, Edition edition)
    {
        if (loaded.IsRefused)
        {
            return loaded.Refusal;
        }

        var source = loaded.Value.Source;
        using var language = source.Language.Use();
        var content = edition == Edition.Team ? EditionContent.Complete(source) : EditionContent.Published(source);
        return content.IsRefused ? content.Refusal : Compose(source, edition, content.Value, DraftLabel, extras: null).Document;
    }

    /// <summary>They differ from the <see cref="Drafts"/> in their imprint alone.</summary>
    public IReadOnlyList<EditionDocument> ComposeFinal()
    {
        var editions = ComposeAll(NameVersion);
        if (Source.Language == Language.English)
        {
            return editions;
        }

        var text = Source.Text with { Language = Language.English.Code };
        var inEnglish = Prepare(loaded with { Source = Source with { Text = text } }).Value.ComposeAll(NameVersion, like: editions);
        return [.. editions.Zip(inEnglish, (edition, twin) => edition with { InEnglish = twin.Document })];
    }

    private static EditionDocument Compose(
        ReportSource source, Edition edition, EditionContent content, string label, IReadOnlyList<Extra>? extras)
    {
        var name = edition == Edition.Team ? T("Study team's edition: do not pass on") : T("Published edition");
        var imprint = $"{name} · {label}";
        extras ??= Bulletin.ChooseExtras(source, content, imprint);
        return new(edition, AgencyId: null, Bulletin.Compose(source, content, imprint, extras)) { Extras = extras };
    }

    private string NameVersion() => T($"Version {Version} · {Format.Date(Source.Date)}");

    /// <param name="like">Editions whose first pages these should copy, whether or not they fit.</param>
    private EditionDocument[] ComposeAll(Func<string> wordLabel, EditionDocument[]? like = null)
    {
        using var language = Source.Language.Use();
        var label = wordLabel();
        return
        [
            Compose(Source, Edition.Published, published, label, like?[0].Extras),
            Compose(Source, Edition.Team, complete, label, like?[1].Extras),
            .. Source.Submissions.Select(
                list => new EditionDocument(Edition.Brief, list.AgencyId, AgencyBrief.Compose(Source, Result, list, label))),
        ];
    }
}
