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
    public static IEnumerable<Block> Page(LinkageRun run, CheckResults? checks) =>
    [
        .. LinkageBlocks.Answer(run.Summary),
        LinkageBlocks.Method(run.Summary),
        new Heading("The records"), Flow(run), .. Exclusions(run),
        new Heading("The links"), .. LinkageBlocks.Links(run.Summary), .. Weights(run.Summary),
        new Heading("Likely errors"), .. Errors(run.Summary), .. checks is null ? [] : CheckBlocks.Accuracy(checks, run.Summary.Names),
        new Heading("Records of one person that disagree"), Conflicts(run),
        new Heading("What the run read"), Sources(run),
    ];

    /// <summary>The matching as the report describes it, without headings.</summary>
    public static IEnumerable<Block> Report(LinkageRun run, CheckResults? checks = null) =>
    [
        .. LinkageBlocks.Report(run.Summary, Excluded(run)),
        .. Errors(run.Summary).OfType<Paragraph>(),
        .. checks is null ? [] : CheckBlocks.Accuracy(checks, run.Summary.Names),
    ];

    public static KeyFigures Figures(LinkageSummary summary) => new(
    [
        new("Records", Format.Count(summary.Records), $"on {Crc.Analysis.OldFormat.Counted(summary.Lists.Count, "list")}, within the rules"),
        new("Links", Format.Count(summary.TotalLinks), "each joins two records"),
        new("People", Format.Count(summary.People), "each counted once"),
        new("On several lists", Format.Count(summary.Overlapping), "the estimate rests on these"),
    ]);

    public static Table Flow(LinkageRun run) => LinkageBlocks.Flow(run.Summary, Excluded(run));

    private static int[] Excluded(LinkageRun run) => [.. run.Sources.Lists.Select(list => list.Excluded.Values.Sum())];

    private static IEnumerable<Block> Exclusions(LinkageRun run)
    {
        var reasons = Enum.GetValues<ExclusionReason>()
            .Where(reason => run.Sources.Lists.Any(list => list.Excluded.GetValueOrDefault(reason) > 0))
            .ToArray();
        var rows = run.Summary.Lists.Zip(run.Sources.Lists, (flow, list) =>
            new Row([flow.Name, .. reasons.Select(reason => Format.Count(list.Excluded.GetValueOrDefault(reason)))]));
        Column[] columns = [new("List"), .. reasons.Select(reason => Column.Number(reason.Label()))];
        return reasons.Length == 0 ? [] : [new Table("Records left out, by reason", columns, [.. rows])];
    }

    private static IEnumerable<Block> Weights(LinkageSummary summary) => summary.Weights.Count == 0 ? [] :
    [
        new Figure(
            "Match weights of the links and the near misses",
            WeightChart.Of(summary.Weights),
            "A pair's weight adds up the evidence of its identifiers; each further bit doubles the odds that it is one person. Where dark "
            + "bars (joined) and pale bars (left apart) meet, pairs are doubtful and worth reviewing. Pairs left apart with a probability "
            + "under 1% are not shown."),
    ];

    private static IEnumerable<Block> Errors(LinkageSummary summary)
    {
        static string About(double count) => Format.Number(count, count is >= 0.05 and < 10 ? 1 : 0);
        var (wrong, missed, chance) = (About(summary.FalseLinks), About(summary.MissedLinks), About(summary.ChanceMatches));
        yield return new KeyFigures(
        [
            new("False links", wrong, "they make the estimate too low"),
            new("Missed links", missed, "they make the estimate too high"),
            new("Matches by chance", chance, "strangers who agree on everything"),
        ]);
        yield return new Paragraph(
            $"By the match probabilities, the {Crc.Analysis.OldFormat.Counted(summary.TotalLinks, "link")} can be expected to include {wrong} false "
            + $"ones and to miss {missed} true ones; a match with too many slips to be recognised is not counted. With these identifiers "
            + $"and this many people, chance alone would make {chance} pairs of strangers agree on everything.");
    }

    private static Block Conflicts(LinkageRun run) => run.Conflicts.Count == 0
        ? new Paragraph("No person's records disagree on sex, age, area or any other stratum.")
        : new Table(
            "Conflicts, and how they were settled",
            [new Column("Records disagree on"), new Column("Settled by"), Column.Number("People")],
            [.. run.Conflicts.Select(RowOf)]);

    private static Row RowOf(Conflict conflict) => new([conflict.Variable, Describe(conflict.Settlement), Format.Count(conflict.People)]);

    private static string Describe(Settlement settlement) => settlement switch
    {
        Settlement.Majority => "The value on most records",
        Settlement.LatestContact => "The value at the latest contact",
        _ => "The value on the first list by name",
    };

    private static Facts Sources(LinkageRun run)
    {
        var sources = run.Sources;
        var idle = sources.IdleDecisions == 0 ? "" : $", of which {Format.Count(sources.IdleDecisions)} concerned records now gone";
        return new(
        [
            .. run.Summary.Lists.Zip(sources.Lists, (flow, list) => new Fact(flow.Name, $"{list.AgencyName}, version {list.Version}")),
            new("Review decisions", sources.LastDecision == 0 ? "None" : $"Up to number {sources.LastDecision}{idle}"),
            new("Corrected records", sources.Corrections == 0 ? "None" : Format.Count(sources.Corrections)),
        ]);
    }
}
