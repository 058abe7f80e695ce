using Crc.Data.Analyses;
using Crc.Data.Reports;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Writing;

/// <summary>
/// The full report: a first page for planners, then what section 3.6 of the EMCDDA guidelines says a reader must be able to check.
/// </summary>
internal static class Bulletin
{
    /// <summary>So that the first page stays one page. The whole definition follows in the body.</summary>
    private const int MaxDefinitionLength = 420;

    /// <param name="imprint">The edition, version and date.</param>
    public static ReportDocument Of(ReportSource source, EditionContent edition, string imprint)
    {
        var results = edition.Results;
        (string Title, IReadOnlyList<Block> Blocks)[] sections =
        [
            ("Context", Prose(source.Text.Context)),
            ("What was counted", source.Definition is null ? [] : [source.Definition.Facts()]),
            ("The sources", [.. Agencies(source), .. edition.Profiles]),
            ("Matching the lists", edition.Matching),
            (source.Findings is OverlapFindings ? "The overlaps" : "The counts", [.. results.Overlap, .. results.Counts, .. results.Lists]),
            ("How the estimate was made", [.. results.Method, .. Choice(source), .. results.ModelChart, .. results.Models]),
            ("Prevalence", [.. results.RateChart, .. results.Rates]),
            ("How firm the estimate is", [.. results.Sensitivity, .. results.Diagnostics]),
            ("Assumptions", source.Findings is MultiplierFindings ? [] : [.. Assessments(source)]),
            ("Discussion", Prose(source.Text.Discussion)),
            ("Terms used", [new Facts(Glossary.For(results.All()))]),
            ("References", [.. References.For(source).Select(citation => new Paragraph(citation, ParagraphStyle.Note))]),
            ("About this report", [new Facts([.. source.Provenance, .. Seed(source), new("Small numbers", SmallNumbers(edition))])]),
        ];
        var body = sections
            .Where(section => section.Blocks.Count > 0)
            .SelectMany(section => section.Blocks.Prepend(new Heading(section.Title)));
        return new ReportDocument(
            "Population estimate", source.Title, source.Scope ?? "", imprint, [.. Summary(source, edition)], [.. body]);
    }

    public static IEnumerable<Block> Coverage(ReportSource source)
    {
        yield return new Heading("What the number covers", Level: 2);
        if (source.Definition is { } study)
        {
            var cases = study.CaseDefinition.ReplaceLineEndings(" ");
            cases = cases.Length <= MaxDefinitionLength ? cases : $"{cases[..MaxDefinitionLength]}…";
            var ages = (study.MinimumAge ?? study.MaximumAge) is null ? "" : $" Ages: {study.Ages().ToLowerInvariant()}.";
            yield return new Paragraph(cases + ages);
        }

        yield return new Paragraph(
            "It counts the people whom the lists know, and estimates how many more are like them but happen to be on none. It leaves out "
            + "anyone whom no list could ever reach, and it says nothing about any one person. Plan with the whole range, not only "
            + "its middle.");
    }

    private static IEnumerable<Block> Summary(ReportSource source, EditionContent edition) =>
    [
        .. edition.Results.Answer,
        .. Coverage(source),
        new Heading("How far to trust it", Level: 2),
        .. edition.Results.Warnings,
        .. edition.Results.Limits,
        .. edition.Protection is null ? [] : new[] { new Paragraph(SmallNumbers(edition), ParagraphStyle.Note) },
    ];

    private static Block[] Prose(string? text) =>
    [
        .. (text ?? "").ReplaceLineEndings("\n").Split("\n\n", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(paragraph => new Paragraph(paragraph)),
    ];

    private static Block[] Agencies(ReportSource source)
    {
        var agencies = source.Submissions.Count > 0 ? source.Submissions.Select(list => list.Agency) : source.Agencies;
        List<Fact> facts = [.. agencies.Select(agency => new Fact(agency.Code, $"{agency.Name}\n{agency.Description}".Trim()))];
        return facts.Count == 0 ? [] : [new Facts(facts)];
    }

    private static Fact[] Seed(ReportSource source) =>
        source.Findings is OverlapFindings { Result.Seed: { } seed } ? [new("Random seed", $"{seed}")] : [];

    private static Block[] Choice(ReportSource source) =>
        source.ChosenBecause is null ? [] : [new Paragraph($"The coordinator's reason for choosing this analysis: {source.ChosenBecause}")];

    private static IEnumerable<Block> Assessments(ReportSource source) => Enum.GetValues<Assumption>().SelectMany(assumption => (Block[])
    [
        new Heading(assumption.Name(), Level: 2),
        new Paragraph(assumption.Meaning(), ParagraphStyle.Note),
        .. source.Definition is null
            ? []
            : Prose(source.Text.Assessments.GetValueOrDefault(assumption, "The coordinator has not assessed this.")),
    ]);

    private static string SmallNumbers(EditionContent edition) => edition.Protection is { } protection
        ? $"To protect the people counted, {Format.Hidden} stands for a count from 1 to {protection.Threshold}, or for a figure that would "
            + $"reveal one. Other counts are rounded to 5, and sums take each hidden count as {protection.StandIn}, so they may "
            + "not add up. Estimates and shares are rounded too."
        : "Every count is shown exactly.";
}
