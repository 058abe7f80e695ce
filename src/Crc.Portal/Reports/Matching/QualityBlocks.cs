using Crc.Analysis.Inclusion;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Linkage.Quality;
using Crc.Data.Linkage;
using Crc.Data.Linkage.Checks;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Matching;

/// <summary>How far a stored run can be trusted, for the quality page and the report.</summary>
internal static class QualityBlocks
{
    public static IEnumerable<Block> Page(LinkageRun run, CheckResults? checks, IEnumerable<RaisedCaution> cautions) =>
    [
        .. LinkageBlocks.Answer(run.Summary, cautions),
        LinkageBlocks.Method(run.Summary),
        new Heading(T("The records")),
        Flow(run),
        .. Exclusions(run),
        new Heading(T("The links")),
        .. LinkageBlocks.Links(run.Summary),
        .. Weights(run.Summary),
        new Heading(T("Likely errors")),
        ErrorFigures(run.Summary),
        ErrorsInWords(run.Summary),
        .. checks is null ? [] : CheckBlocks.Accuracy(checks, run.Summary.Names),
        new Heading(T("Records of one person that disagree")),
        Conflicts(run),
        new Heading(T("What the run read")),
        Sources(run),
    ];

    /// <summary>The matching as the report describes it, without headings.</summary>
    public static IEnumerable<Block> Report(LinkageRun run, CheckResults? checks = null) =>
    [
        .. LinkageBlocks.Report(run.Summary, Excluded(run)),
        ErrorsInWords(run.Summary),
        .. checks is null ? [] : CheckBlocks.Accuracy(checks, run.Summary.Names),
    ];

    public static KeyFigures Figures(LinkageSummary summary) => new(
    [
        new(
            T("Records"),
            Format.Count(summary.Records),
            Plural(
                summary.Lists.Count,
                $"on {summary.Lists.Count:N0} list, within the rules",
                $"on {summary.Lists.Count:N0} lists, within the rules")),
        new(T("Links"), Format.Count(summary.TotalLinks), T("each joins two records")),
        new(T("People"), Format.Count(summary.People), T("each counted once")),
        new(T("On several lists"), Format.Count(summary.Overlapping), T("the estimate rests on these")),
    ]);

    public static Table Flow(LinkageRun run) => LinkageBlocks.Flow(run.Summary, Excluded(run));

    private static int[] Excluded(LinkageRun run) => [.. run.Sources.Lists.Select(list => list.Excluded.Values.Sum())];

    private static IEnumerable<Block> Exclusions(LinkageRun run)
    {
        var reasons = Enum.GetValues<ExclusionReason>()
            .Where(reason => run.Sources.Lists.Any(list => list.Excluded.GetValueOrDefault(reason) > 0))
            .ToArray();
        var rows = run.Summary.Lists.Zip(run.Sources.Lists, (flow, list) =>
            new Row([flow.Name, .. reasons.Select(reason => Cell.Count(list.Excluded.GetValueOrDefault(reason)))]));
        Column[] columns = [new(T("List")), .. reasons.Select(reason => Column.Number(reason.Label()))];
        return reasons.Length == 0 ? [] : [new Table(T("Records left out, by reason"), columns, [.. rows])];
    }

    private static IEnumerable<Block> Weights(LinkageSummary summary) => summary.Weights.Count == 0 ? [] :
    [
        new Figure(
            T("Match weights of the links and the near misses"),
            WeightChart.Create(summary.Weights),
            T("""
                A pair's match weight adds up the evidence of its identifiers; each further bit doubles the odds that it is one person.
                Where dark bars (joined) and pale bars (left apart) meet, pairs are doubtful and worth reviewing. Pairs left apart with a
                probability under 1% are not shown.
                """))
        {
            Terms = [GlossaryTerm.MatchWeight, GlossaryTerm.MAndUProbabilities],
        },
    ];

    private static KeyFigures ErrorFigures(LinkageSummary summary) => new(
    [
        new(T("False links"), FormatExpected(summary.FalseLinks), T("they make the estimate too low")),
        new(T("Missed links"), FormatExpected(summary.MissedLinks), T("they make the estimate too high")),
        new(T("Look-alike pairs"), FormatExpected(summary.LookAlikePairs), T("strangers who agree on everything")),
    ]);

    private static Paragraph ErrorsInWords(LinkageSummary summary)
    {
        var links = summary.TotalLinks;
        var wrong = FormatExpected(summary.FalseLinks);
        var missed = FormatExpected(summary.MissedLinks);
        return new Paragraph(Sentences(
            Plural(
                links,
                $"""
                By the match probabilities, the {links:N0} link can be expected to include {wrong} false ones and to miss
                {missed} true ones.
                """,
                $"""
                By the match probabilities, the {links:N0} links can be expected to include {wrong} false ones and to miss
                {missed} true ones.
                """),
            T($"""
                A match with too many slips to be recognised is not counted. With these identifiers and this many people, chance alone
                would make {FormatExpected(summary.LookAlikePairs)} pairs of strangers agree on everything.
                """)));
    }

    /// <summary>A small expected count keeps one decimal.</summary>
    private static string FormatExpected(double count) => Format.Number(count, count is >= 0.05 and < 10 ? 1 : 0);

    private static Block Conflicts(LinkageRun run) => run.Conflicts.Count == 0
        ? new Paragraph(T("No person's records disagree on sex, age, area or any other stratum.")) { Terms = [GlossaryTerm.Stratum] }
        : new Table(
            T("Conflicts, and how they were settled"),
            [new Column(T("Records disagree on")), new Column(T("Settled by")), Column.Number(T("People"))],
            [.. run.Conflicts.Select(ConflictRow)]);

    private static Row ConflictRow(Conflict conflict) =>
        new([conflict.Variable.InWords(), conflict.Settlement.Label(), Cell.Count(conflict.People)]);

    private static Facts Sources(LinkageRun run) => new(
    [
        .. run.Summary.Lists.Zip(run.Sources.Lists, (flow, list) => new Fact(flow.Name, T($"{list.AgencyName}, version {list.Version}"))),
        new(T("Review decisions"), DescribeDecisions(run.Sources)),
        new(T("Corrected records"), run.Sources.Corrections == 0 ? T("None") : Format.Count(run.Sources.Corrections)),
    ]);

    private static string DescribeDecisions(LinkageSources sources) => sources switch
    {
        { LastDecision: 0 } => T("None"),
        { IdleDecisions: 0 } => T($"Up to number {sources.LastDecision}"),
        _ => T($"Up to number {sources.LastDecision}, of which {sources.IdleDecisions:N0} concerned records now gone"),
    };
}
