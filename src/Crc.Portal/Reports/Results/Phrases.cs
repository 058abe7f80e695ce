using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Results;

/// <summary>How estimates are written and plotted, wherever they appear.</summary>
internal static class Phrases
{
    public const string NoEstimate = "No estimate";

    /// <summary>"95% interval".</summary>
    public static string IntervalName(double level) => $"{Math.Round(100 * level, 1)}% interval";

    public static string Range(this Interval? interval) => interval is null ? Format.Missing : Format.Range(interval.Lower, interval.Upper);

    public static string Range(this Estimate? estimate) => estimate is null ? Format.Missing : Format.Range(estimate.Lower, estimate.Upper);

    public static string Count(this Estimate? estimate) => estimate is null ? NoEstimate : Format.Count(estimate.Value);

    /// <summary>For rates and ratios, whose size is not known in advance.</summary>
    public static string FigureRange(this Estimate? estimate) => estimate is null
        ? Format.Missing
        : $"{Format.Figure(estimate.Lower)} to {(estimate.Upper is { } upper ? Format.Figure(upper) : "unbounded")}";

    public static string Name(this ModelResult model) => model.Label is null ? model.Formula : $"{model.Label}: {model.Formula}";

    /// <summary>The formula without its lone main effects, for a chart's narrow margin.</summary>
    public static string ShortName(this ModelResult model) => model.Label ?? (model.Terms.Count == 0
        ? "No interaction"
        : string.Join(" + ", model.Formula.Split(" + ").Where(part => part.AsSpan().ContainsAny('*', ':'))));

    public static PlottedInterval Plotted(this Estimate estimate, string label, bool isChosen = false) =>
        new(label, estimate.Value, estimate.Lower, estimate.Upper, isChosen);

    /// <summary>The sentence that opens every kind of result.</summary>
    /// <param name="scope">Where and when, such as "Voghera, 1997".</param>
    public static Paragraph Answer(Headline? headline, double level, string? scope)
    {
        var where = scope is null ? "" : $" in {scope}";
        var sentence = headline is { Total: var total }
            ? $"An estimated {Format.Count(total.Value)} people meet the case definition{where} ({IntervalName(level)} {total.Range()})."
            : $"These data give no estimate of how many people meet the case definition{where}.";
        return new(sentence, ParagraphStyle.Lead);
    }

    public static IEnumerable<Block> Callouts(IEnumerable<Warning> warnings) =>
        warnings.Where(warning => !warning.IsGeneral()).Select(warning => new Callout(warning.Text));
}
