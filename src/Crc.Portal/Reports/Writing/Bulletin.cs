using Crc.Analysis.Linkage;
using Crc.Data.Analyses.Pooling;
using Crc.Data.Reports;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Pdf;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Writing;

/// <summary>
/// The full report, in the order of a statistical bulletin: a first page for a director, the results, their limitations, and only then
/// the methods. The annexes hold what section 3.6 of the EMCDDA guidelines says a reader must be able to check.
/// </summary>
internal sealed class Bulletin
{
    private readonly ReportSource source;
    private readonly EditionContent edition;

    private Bulletin(ReportSource source, EditionContent edition)
    {
        this.source = source;
        this.edition = edition;
    }

    private ResultSections Results => edition.Results;

    /// <summary>A pool has no model, so the chart of the estimates that went into it is a result and not a technicality.</summary>
    private bool IsModelled => source.Findings is not PooledFindings;

    /// <param name="imprint">The edition, version and date.</param>
    /// <param name="extras">What the first page has. If null, as much as fits.</param>
    public static ReportDocument Compose(
        ReportSource source, EditionContent edition, string imprint, IReadOnlyList<Extra>? extras = null) =>
        new Bulletin(source, edition).Compose(imprint, extras ?? ChooseExtras(source, edition, imprint));

    public static IReadOnlyList<Extra> ChooseExtras(ReportSource source, EditionContent edition, string imprint)
    {
        var cover = CreateCover(source, imprint);
        return new FirstPage(source, edition)
            .ChooseExtras(page => PdfRenderer.FitsFirstPage(cover with { Summary = page }, source.Text.Paper));
    }

    public static IEnumerable<Block> DescribeCoverage(ReportSource source) =>
    [
        new Heading(T("What the number covers"), Level: 2),
        .. ToParagraphs(source.Definition?.Summarise()),
        new Paragraph(T("""
            It counts the people whom the lists know, and estimates how many more are like them but happen to be on none. It leaves out
            anyone whom no list could ever reach, and it says nothing about any one person. Plan with the whole range, not only its
            middle.
            """)),
    ];

    /// <summary>Nothing, not even the heading, if there is nothing to put under it.</summary>
    private static Block[] Section(string title, IReadOnlyList<Block> blocks, int level = 1) =>
        blocks is [] ? [] : [new Heading(title, level), .. blocks];

    private static Block[] Part(string title, IReadOnlyList<Block> blocks) => Section(title, blocks, level: 2);

    private static Block[] ToParagraphs(string? text) =>
    [
        .. (text ?? "").ReplaceLineEndings("\n").Split("\n\n", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(paragraph => new Paragraph(paragraph)),
    ];

    private static bool IsTechnical(Block block) => block is Table or Figure;

    private static ReportDocument CreateCover(ReportSource source, string imprint)
    {
        var kind = source.Presenter.IsCaptureRecapture ? T("Population estimate by capture-recapture") : T("Population estimate");
        return new ReportDocument(kind, source.Title, source.Subtitle, imprint, Summary: [], Body: [])
        {
            Issuer = source.Issuer,
            Byline = source.Byline,
        };
    }

    private ReportDocument Compose(string imprint, IReadOnlyList<Extra> extras)
    {
        Block[] body = [.. ListFindings(extras), .. ListMethods()];
        Block[] annex = [.. ListAnnexes()];
        return CreateCover(source, imprint) with
        {
            Summary = new FirstPage(source, edition).Compose(extras),
            Body = [.. body, .. ListEndMatter([.. body, .. annex])],
            Annex = annex,
        };
    }

    private IEnumerable<Block> ListFindings(IReadOnlyList<Extra> extras)
    {
        var variables = edition.Figures.Groups.SelectMany(table => table.Variables).Distinct().ToList();
        Block[] rates = [.. Results.RateChart, .. Results.Rates];
        Block[] estimate = [RestateAnswer(), .. Results.Opening().Skip(1), .. Results.Ranges, .. IsModelled ? [] : Results.ModelChart];
        var droppedSources = extras.Contains(Extra.SourceTable) ? [] : new SourceBlocks(source.Names, edition).Tabulate();
        return
        [
            .. Section(T("Recommendation"), extras.Contains(Extra.Recommendation) ? [] : ToParagraphs(source.Text.Recommendation)),
            .. Section(T("Context"), ToParagraphs(source.Text.Context)),
            .. Section(T("Results"), variables is [] ? [.. estimate, .. rates] : estimate),
            .. variables is [] ? [] : Section(T($"Results by {ListVariables(variables)}"), rates),
            .. Section(T("Who is least likely to be found"), Results.Characteristics),
            .. Section(T("The sources"), [.. DescribeSources(), .. droppedSources, .. Results.Overlap, .. edition.Profiles]),
            .. Section(T("Discussion"), ToParagraphs(source.Text.Discussion)),
            .. Section(T("How far to trust it"), [.. Results.LesserWarnings(), .. Results.Limits, .. AssessAssumptions()]),
        ];
    }

    private Block[] ListMethods() => Section(
        T("Methods"),
        [
            .. Part(T("What was counted"), DescribeStudy()),
            .. Part(T("How the estimate was made"), [.. Results.Method.Where(block => !IsTechnical(block)), .. GiveReason()]),
            .. Part(T("Small numbers"), edition.Protection is null ? [] : [new Paragraph(edition.ProtectionNote)]),
        ]);

    private Block[] ListEndMatter(Block[] blocks) =>
    [
        .. Section(T("Terms used"), Glossary.For(blocks) is [_, ..] terms ? [new Facts(terms)] : []),
        .. Section(T("References"), [.. ListReferences().Select(citation => new Paragraph(citation, ParagraphStyle.Note))]),
        .. Section(T("Citation and contact"), DescribeIssue()),
    ];

    private IEnumerable<Block> ListAnnexes() =>
    [
        .. Section(T("Matching the lists"), edition.Matching),
        .. Section(source.Presenter.CountsTitle, [.. Results.Counts, .. Results.Lists]),
        .. Section(T("The models"), [.. Results.Method.Where(IsTechnical), .. IsModelled ? Results.ModelChart : [], .. Results.Models]),
        .. Section(T("How firm the estimate is"), [.. Results.BackTests, .. Results.Sensitivity, .. Results.Diagnostics]),
        .. Section(T("The methods in a paragraph, for a paper"), MethodsParagraph.Write(source)),
        .. Section(T("About this report"), [DescribeProvenance()]),
    ];

    /// <summary>The first page has said of whom, in the study's own words. This adds the interval that a paper would quote.</summary>
    private Block RestateAnswer() => edition.Figures is { Total: { } total, Level: var level, IntervalKind: var kind }
        ? new Paragraph(T($"The estimate is {Format.People(total.Value)} ({Phrases.IntervalName(level, kind)} {total.Range()})."))
        {
            Terms = [Phrases.Term(kind)],
        }
        : Results.Answer[0];

    private Block[] DescribeSources()
    {
        var agencies = source.Submissions.Count > 0 ? source.Submissions.Select(list => list.Agency) : source.Agencies;
        Fact[] key =
        [
            .. agencies.Select(agency => new Fact(agency.Code, $"{agency.Name}\n{agency.Description}".Trim())),
            .. source.GivenNames.Select(name => new Fact(name.Key, name.Value)),
        ];
        return key is [] ? [] : [new Paragraph(T("Charts and technical tables give each source its short name.")), new Facts(key)];
    }

    /// <summary>The population is the one that the rates are of, which may have come from a table and not from the definition.</summary>
    private Block[] DescribeStudy() => source.Definition is { } study
        ? [(study with { Population = (long?)edition.Figures.Residents ?? study.Population }).Facts()]
        : [];

    private Block[] GiveReason() =>
        source.ChosenBecause is { } reason ? [new Paragraph(T($"The coordinator's reason for choosing this analysis: {reason}"))] : [];

    private Block[] AssessAssumptions()
    {
        Fact Assess(Assumption assumption) => new(
            assumption.Name(),
            source.Text.Assessments.TryGetValue(assumption, out var assessment)
                ? string.Join('\n', assumption.Meaning(), T($"In this study: {assessment}"))
                : assumption.Meaning());

        return source.Presenter.IsCaptureRecapture
            ? Part(T("What the estimate assumes"), [new Facts([.. Enum.GetValues<Assumption>().Select(Assess)])])
            : [];
    }

    /// <summary>The sources of the methods that the analysis used, and of no others, by their first authors.</summary>
    private IEnumerable<string> ListReferences()
    {
        string[] linkage = source.LinkageMethod switch
        {
            LinkageMethod.Rules => [Citations.Corrao2000],
            LinkageMethod.Probabilistic => [Citations.FellegiAndSunter1969],
            _ => [],
        };
        return source.Presenter.References.Union([Citations.Emcdda1999, .. linkage, .. edition.References]).Order(StringComparer.Ordinal);
    }

    private Block[] DescribeIssue() =>
    [
        new Paragraph(T($"Suggested citation: {source.Citation}")),
        .. source.Issuer.Contact is { } contact ? [new Paragraph(T($"Contact: {contact}"))] : Array.Empty<Block>(),
    ];

    private Facts DescribeProvenance()
    {
        Fact[] seed = source.Presenter.Seed is { } number ? [new(T("Random seed"), $"{number}")] : [];
        Fact[] exact = edition.Protection is null ? [new(T("Small numbers"), edition.ProtectionNote)] : [];
        return new([.. source.Provenance, .. seed, .. exact]);
    }
}
