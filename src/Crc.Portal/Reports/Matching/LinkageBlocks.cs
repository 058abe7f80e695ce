using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Quality;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Matching;

/// <summary>What a linkage did, for the terminal, the page and the report alike.</summary>
internal static class LinkageBlocks
{
    public static IEnumerable<Block> Overview(LinkageSummary summary) =>
        [.. Answer(summary), Method(summary), Flow(summary), .. Links(summary)];

    /// <summary>The same within a report, where the method comes first and nothing leads.</summary>
    public static IEnumerable<Block> Report(LinkageSummary summary, IReadOnlyList<int>? excluded = null) =>
    [
        Method(summary),
        .. Answer(summary).Select(block => block is Paragraph lead ? new Paragraph(lead.Text) : block),
        Flow(summary, excluded),
        .. Links(summary),
    ];

    public static IEnumerable<Block> Answer(LinkageSummary summary)
    {
        var (records, people) = (summary.Records - summary.Unusable, Format.People(summary.People));
        var overlap = summary.Lists.Count > 1
            ? $", of whom {Format.Count(summary.Overlapping)} {(summary.Overlapping == 1 ? "is" : "are")} on more than one list"
            : "";
        yield return new Paragraph($"Linkage took {Crc.Analysis.OldFormat.Counted(records, "record")} to {people}{overlap}.", ParagraphStyle.Lead);
        foreach (var warning in summary.Warnings())
        {
            yield return new Callout(warning);
        }
    }

    public static Paragraph Method(LinkageSummary summary)
    {
        var identifiers = Format.List([.. summary.Identifiers.Select(field => field.Label(summary.Names).ToLowerInvariant())]);
        var method = summary.Method switch
        {
            LinkageMethod.Exact => "Two records were taken for one person when all of these agreed.",
            LinkageMethod.Rules => "Two records were taken for one person when all of these agreed but for one slip at most, such as a "
                + "wrong digit or a transposed day and month (Corrao et al. 2000).",
            _ => "Each pair of similar records was given a probability of being one person, from how rare its agreements are and how "
                + "often these agencies make such slips (Fellegi and Sunter 1969). Those above one half were joined.",
        };
        return new Paragraph($"Records were compared on {identifiers}, within each list and between lists. {method}");
    }

    /// <param name="excluded">For each list, the records that the inclusion rules kept out of the linkage.</param>
    public static Table Flow(LinkageSummary summary, IReadOnlyList<int>? excluded = null)
    {
        Row RowOf(ListFlow list, int outside) => new(
        [
            list.Name,
            Format.Count(list.Records + outside),
            .. excluded is null ? [] : new[] { Format.Count(outside) },
            Format.Count(list.Unusable),
            Format.Count(list.Repeats),
            Format.Count(list.People),
        ]);

        string[] headings = ["Records", .. excluded is null ? [] : new[] { "Left out" }, "Set aside", "Repeats", "People"];
        var all = new ListFlow("All lists", summary.Records, summary.Unusable, summary.Repeats, summary.People);
        var total = RowOf(all, excluded?.Sum() ?? 0) with { IsEmphasised = true };
        return new Table(
            "From records to people",
            [new Column("List"), .. headings.Select(Column.Number)],
            [.. summary.Lists.Select((list, index) => RowOf(list, excluded?[index] ?? 0)), total],
            "A record is set aside when it has too little to match on. A repeat is a person's further record on the same list. In the "
            + "last row, a person on several lists counts once.");
    }

    public static IEnumerable<Block> Links(LinkageSummary summary) => summary.Links.Count == 0 ? [] :
    [
        new Table(
            "Links by rule",
            [new Column("Rule"), Column.Number("Links")],
            [
                .. summary.Links.Select(count => new Row([count.Rule.Describe(), Format.Count(count.Links)])),
                new Row(["All links", Format.Count(summary.TotalLinks)], IsEmphasised: true),
            ],
            "Each link leaves one person fewer, so a person with three records has two links."),
    ];

    public static string Name(this LinkageMethod method) => method == LinkageMethod.Rules ? "By rules" : method.ToString();
}
