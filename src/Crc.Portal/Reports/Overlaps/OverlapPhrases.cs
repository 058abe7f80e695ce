using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Overlaps;

/// <summary>How models and intervals are named in the blocks of an estimate from overlaps.</summary>
internal static class OverlapPhrases
{
    /// <summary>The name of the headline's interval, which is also that of each stratum and rate.</summary>
    public static string IntervalName(this EstimationResult result) =>
        Phrases.IntervalName(result.Level, result.Headline.GetIntervalKind());

    public static RangeBlocks Ranges(this EstimationResult result) =>
        new(result.Total, result.Plausible, result.Level, result.Headline.GetIntervalKind(), result.Table.Lists.Count);

    /// <summary>Null for a model that is known only by its formula.</summary>
    public static string? Title(this ModelResult model) => model.Label ?? (model.HasCommonDependence ? T("Common dependence") : null);

    public static string Name(this ModelResult model) => model.Title() is { } title ? $"{title}: {model.Formula}" : model.Formula;

    /// <summary>The formula without its lone main effects, for a chart's narrow margin.</summary>
    public static string ShortName(this ModelResult model) => model.Title() ?? (model.Terms.Count == 0
        ? T("No interaction")
        : string.Join(" + ", model.Formula.Split(" + ").Where(part => part.AsSpan().ContainsAny('*', ':'))));
}
