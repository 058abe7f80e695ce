using Crc.Analysis.Intervals;
using Crc.Analysis.Prevalence;
using Crc.Data.Analyses;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Results;

/// <summary>How estimates are written and plotted, wherever they appear.</summary>
internal static class Phrases
{
    public static string NoEstimate => T("No estimate");

    /// <summary>"95% confidence interval".</summary>
    /// <param name="kind">Null for a column that holds both kinds, or when the kind was not stored.</param>
    public static string IntervalName(double level, IntervalKind? kind = IntervalKind.Confidence)
    {
        var percent = Math.Round(100 * level, 1);
        return kind switch
        {
            IntervalKind.Confidence => T($"{percent}% confidence interval"),
            IntervalKind.Credible => T($"{percent}% credible interval"),
            _ => T($"{percent}% interval"),
        };
    }

    public static GlossaryTerm Term(this IntervalKind? kind) =>
        kind == IntervalKind.Credible ? GlossaryTerm.CredibleInterval : GlossaryTerm.ConfidenceInterval;

    public static string Range(this Interval? interval) => Cell.Range(interval).Draw();

    public static string Range(this Estimate? estimate) => Cell.Range(estimate).Draw();

    public static string Count(this Estimate? estimate) => estimate.ToCell().Draw();

    public static NumberCell ToCell(this Estimate? estimate) => Cell.Count(estimate?.Value) with { WhenMissing = NoEstimate };

    /// <summary>For rates and ratios, whose size is not known in advance.</summary>
    public static RangeCell FigureRange(this Estimate? estimate) => Cell.Range(estimate, Format.Figure);

    /// <summary>Plots totals beside a line at the number of people seen, if that may be shown.</summary>
    public static Chart PlotTotals(IEnumerable<PlottedInterval?> totals, long? observed) =>
        IntervalChart.Create([.. totals.OfType<PlottedInterval>()], T("People"), observed is { } seen ? new(T("Seen"), seen) : null);

    public static PlottedInterval Plotted(this Estimate estimate, string label, bool isChosen = false) =>
        PlottedInterval.FromEstimate(estimate, label, isChosen);

    /// <summary>The sentence that opens every kind of result. It names any subgroup, part of the area and list left out.</summary>
    /// <param name="study">The study's area and period, such as "Voghera, 1997". Null on the command line.</param>
    public static Paragraph Answer(Estimate? total, double level, IntervalKind? kind, ResultScope scope, string? study)
    {
        var place = scope.NamePlace(study);
        var sentence = total is null
            ? StateNoEstimate(scope.NameSubgroup(), place)
            : StateEstimate(total.Count(), IntervalName(level, kind), total.Range(), scope.NameSubgroup(), place);
        return new(Sentences(sentence, scope.StateLeftOut()), ParagraphStyle.Lead) { Terms = total is null ? [] : [kind.Term()] };
    }

    /// <summary>What is known, if that is given, then the total, and its prevalence if the population is known.</summary>
    public static KeyFigures KeyFigures(KeyFigure? known, Estimate? total, double? population)
    {
        var prevalence = total is not null && population is > 0 and { } people
            ? Prevalence(total.Times(1 / people), PrevalenceResult.ScaleFor(total.Value / people))
            : null;
        KeyFigure?[] figures = [known, total is null ? null : Total(total), prevalence];
        return new([.. figures.OfType<KeyFigure>()]) { Terms = prevalence is null ? [] : [GlossaryTerm.Prevalence] };
    }

    public static KeyFigure Total(Estimate total) => new(T("Estimated total"), total.Count(), total.Range());

    public static KeyFigure Prevalence(Estimate proportion, int per) =>
        new(T($"Prevalence per {per:N0}"), Format.Figure(per * proportion.Value), proportion.Times(per).FigureRange().Draw());

    private static string StateEstimate(string total, string interval, string range, string? subgroup, string? place) =>
        (subgroup, place) switch
        {
            (null, null) => T($"An estimated {total} people meet the case definition ({interval} {range})."),
            (null, _) => T($"An estimated {total} people meet the case definition in {place} ({interval} {range})."),
            (_, null) => T($"An estimated {total} people in the subgroup “{subgroup}” meet the case definition ({interval} {range})."),
            _ => T($"An estimated {total} people in the subgroup “{subgroup}” meet the case definition in {place} ({interval} {range})."),
        };

    private static string StateNoEstimate(string? subgroup, string? place) => Sentences(
        place is null
            ? T("These data give no estimate of how many people meet the case definition.")
            : T($"These data give no estimate of how many people meet the case definition in {place}."),
        subgroup is null ? null : T($"Only the subgroup “{subgroup}” was counted."));
}
