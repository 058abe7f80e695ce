using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;
using Crc.Analysis.Warnings;

namespace Crc.Analysis.Resampling;

/// <summary>What the replicates behind an interval were like.</summary>
/// <param name="Replicates">How many were drawn, with or without an estimate.</param>
/// <param name="Shape">Null when none had an estimate.</param>
/// <param name="Models">Those chosen most often. Empty when each stratum chooses its own.</param>
internal sealed record Replication(int Replicates, int WithoutEstimate, Histogram? Shape, IReadOnlyList<ModelShare> Models)
{
    public const int MaxReplicates = 100_000;

    private const int MaxNamed = 8;

    /// <summary>How many leading models each replicate chose among; null when it repeated the whole search.</summary>
    public int? Shortlisted { get; init; }

    /// <summary>How many linkages were drawn: 0 when the matching was taken as certain, or left nothing in doubt.</summary>
    public int Linkages { get; init; }

    /// <summary>When linkages were drawn: the chosen model's total from the table as it was linked.</summary>
    public double? AsLinked { get; init; }

    /// <summary>The share of the replicates that chose a model with <see cref="CommonDependence"/>.</summary>
    public double WithCommonDependence { get; init; }

    /// <summary>Only the full bootstrap has them.</summary>
    public WidthSources? Sources { get; init; }

    public static Replication Summarise(Replicate?[] replicates, CaptureTable table, Confidence confidence)
    {
        var found = replicates.OfType<Replicate>().ToList();
        var writer = new FormulaWriter(table);
        static Sample TotalsOf(IEnumerable<Replicate> some) => new(some.Select(replicate => replicate.Totals.Sum()));

        var models = found.Where(replicate => replicate.Model is not null)
            .GroupBy(replicate => writer.Write(replicate.Model!))
            .OrderByDescending(group => group.Count())
            .Take(MaxNamed)
            .Select(group => new ModelShare(group.Key, (double)group.Count() / found.Count, TotalsOf(group).Median));
        var shape = found.Count == 0 ? null : TotalsOf(found).Shape(confidence);
        return new(replicates.Length, replicates.Length - found.Count, shape, [.. models]);
    }

    public IEnumerable<Warning> FindWarnings(Confidence confidence)
    {
        if (Shape is null)
        {
            yield return new Warning.AllReplicatesFailed();
        }
        else if (WithoutEstimate > confidence.Tail * Replicates)
        {
            yield return new Warning.FailedReplicates(WithoutEstimate, Replicates);
        }

        if (Replicates < ResamplingEffort.MinReplicates)
        {
            yield return new Warning.FewReplicates(ResamplingEffort.DefaultReplicates);
        }
    }
}

/// <summary>The interval as it grows, with one source of uncertainty added at a time. Each contains the one before.</summary>
internal sealed record WidthSources(Estimate Sampling, Estimate WithModel, Estimate WithLinkage)
{
    /// <summary>What each source adds, as a share of the whole width; null when that is unbounded or nothing.</summary>
    public (double Sampling, double Model, double Linkage)? Shares() =>
        (Width(Sampling), Width(WithModel), Width(WithLinkage)) is ({ } sampling, { } model, > 0 and { } whole)
            ? (sampling / whole, (model - sampling) / whole, (whole - model) / whole)
            : null;

    private static double? Width(Estimate estimate) => estimate.Upper - estimate.Lower;
}
