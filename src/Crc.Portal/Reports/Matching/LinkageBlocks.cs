using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Quality;
using Crc.Data.Linkage;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Matching;

/// <summary>What a linkage did, for the terminal, the page and the report alike.</summary>
internal static class LinkageBlocks
{
    public static IEnumerable<Block> Overview(LinkageSummary summary) =>
        [.. Answer(summary), Method(summary), Flow(summary), .. Links(summary)];

    /// <summary>The same within a report, where the method comes first. The cautions are left to the report's first page.</summary>
    public static IEnumerable<Block> Report(LinkageSummary summary, IReadOnlyList<int>? excluded = null) =>
    [
        Method(summary), .. CautionBlocks.Conversions(summary), new Paragraph(Totals(summary)), .. Warnings(summary),
        Flow(summary, excluded), .. Links(summary),
    ];

    public static IEnumerable<Block> Answer(LinkageSummary summary) => Answer(summary, RaisedCaution.FromSummary(summary));

    public static IEnumerable<Block> Answer(LinkageSummary summary, IEnumerable<RaisedCaution> cautions) =>
        [Lead(summary), .. CautionBlocks.Cautions(cautions), .. Warnings(summary), .. CautionBlocks.Conversions(summary)];

    public static Paragraph Lead(LinkageSummary summary) => new(Totals(summary), ParagraphStyle.Lead);

    public static IEnumerable<Callout> Warnings(LinkageSummary summary) => summary.Warnings().Select(warning =>
        new Callout(warning.InWords()) { Terms = warning is LinkageWarning.FewMatches ? [GlossaryTerm.MAndUProbabilities] : [] });

    public static Paragraph Method(LinkageSummary summary)
    {
        var identifiers = Format.List(summary.Identifiers.Select(field => field.Label(summary.Names)));
        var compared = T($"Records were compared within each list and between lists, on these identifiers: {identifiers}.");
        return new Paragraph(Sentences(compared, Explain(summary.Method)))
        {
            Terms = summary.Method == LinkageMethod.Probabilistic ? [GlossaryTerm.MAndUProbabilities] : [],
        };
    }

    /// <param name="excluded">For each list, the records that the inclusion rules kept out of the linkage.</param>
    public static Table Flow(LinkageSummary summary, IReadOnlyList<int>? excluded = null)
    {
        var all = new ListFlow(T("All lists"), summary.Records, summary.Unusable, summary.Repeats, summary.People);
        Column[] leftOut = excluded is null ? [] : [Column.Number(T("Left out"))];
        return new Table(
            T("From records to people"),
            [new Column(T("List")), Column.Number(T("Records")), .. leftOut, .. Column.Numbers(T("Set aside"), T("Repeats"), T("People"))],
            [
                .. summary.Lists.Select((list, index) => FlowRow(list, excluded?[index])),
                FlowRow(all, excluded?.Sum()) with { IsEmphasised = true },
            ],
            T("""
                A record is set aside when it has too little to match on. A repeat is a person's further record on the same list. In the
                last row, a person on several lists counts once.
                """));
    }

    public static IEnumerable<Block> Links(LinkageSummary summary) => summary.Links.Count == 0 ? [] :
    [
        new Table(
            T("Links by rule"),
            [new Column(T("Rule")), Column.Number(T("Links"))],
            [
                .. summary.Links.Select(count => new Row([count.Rule.Label(), Cell.Count(count.Links)])),
                new Row([T("All links"), Cell.Count(summary.TotalLinks)], IsEmphasised: true),
            ],
            T("Each link leaves one person fewer, so a person with three records has two links.")),
    ];

    private static string Totals(LinkageSummary summary)
    {
        var records = summary.Records - summary.Unusable;
        var people = Format.People(summary.People);
        var overlap = Plural(
            summary.Overlapping,
            $"Of these, {summary.Overlapping:N0} is on more than one list.",
            $"Of these, {summary.Overlapping:N0} are on more than one list.");
        return Sentences(
            Plural(records, $"Linkage took {records:N0} record to {people}.", $"Linkage took {records:N0} records to {people}."),
            summary.Lists.Count > 1 ? overlap : null);
    }

    private static string Explain(LinkageMethod method) => method switch
    {
        LinkageMethod.Exact => T("Two records were taken for one person when all of these agreed."),
        LinkageMethod.Rules => T("""
            Two records were taken for one person when all of these agreed but for one slip at most, such as a wrong digit or a transposed
            day and month (Corrao et al. 2000).
            """),
        _ => T("""
            Each pair of similar records was given a probability of being one person, by the model of Fellegi and Sunter (1969). Its
            m-probabilities come from how often these agencies make each slip, and its u-probabilities from how common each value is.
            Pairs with a probability above one half were joined.
            """),
    };

    /// <param name="excluded">Null if the table has no column for the records that were left out.</param>
    private static Row FlowRow(ListFlow list, int? excluded)
    {
        Cell[] leftOut = excluded is null ? [] : [Cell.Count(excluded)];
        return new Row(
        [
            list.Name,
            Cell.Count(list.Records + (excluded ?? 0)),
            .. leftOut,
            Cell.Count(list.Unusable),
            Cell.Count(list.Repeats),
            Cell.Count(list.People),
        ]);
    }
}
