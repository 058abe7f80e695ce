using Crc.Analysis.Pooling;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Pooling;

/// <summary>The doubts about pooled figures, in words.</summary>
internal static class PoolCautions
{
    private const int AreasNamed = 12;

    /// <summary>Estimates that disagree by this factor leave the pooled figure of little use by itself.</summary>
    private const double SeriousRatio = 2;

    /// <param name="withFigures">False in a protected edition, where exact figures would undo the rounding.</param>
    public static IEnumerable<Callout> ForPool(Pool pool, bool withFigures) => pool.FindDoubts().Select(doubt => new Callout(
        Sentences(State(doubt), withFigures || doubt == PoolingDoubt.SharedData ? GiveDetails(doubt, pool) : null),
        IsSerious(doubt, pool) ? CalloutKind.Serious : CalloutKind.Warning)
    {
        Plain = StatePlainly(doubt),
        Terms = doubt == PoolingDoubt.Disagreement && withFigures ? [GlossaryTerm.BetweenMethodVariation] : [],
    });

    /// <summary>One caution for each doubt, with the areas that raise it.</summary>
    public static IEnumerable<Callout> ForAreas(IReadOnlyList<AreaPool> areas) => areas
        .SelectMany(area => area.Pool.FindDoubts(), (area, doubt) => (area.Area, Doubt: doubt))
        .GroupBy(found => found.Doubt, found => found.Area)
        .OrderBy(same => same.Key)
        .Select(same => new Callout(T($"In {NameAreas([.. same])}: {State(same.Key)}"))
        {
            Plain = same.Key is PoolingDoubt.OnlyOne or PoolingDoubt.OnlyTwo ? null : T($"In some areas: {StatePlainly(same.Key)}"),
        });

    private static bool IsSerious(PoolingDoubt doubt, Pool pool) => doubt switch
    {
        PoolingDoubt.Disagreement => Highest(pool).Total.Value >= SeriousRatio * Lowest(pool).Total.Value,
        _ => doubt is PoolingDoubt.BelowSeen or PoolingDoubt.SharedData,
    };

    private static string State(PoolingDoubt doubt) => doubt switch
    {
        PoolingDoubt.BelowSeen => T("""
            The pooled figure came out below the number of people who were actually seen, and was raised to it. At least one of the
            estimates is too low, or is of other people.
            """),
        PoolingDoubt.Disagreement => T("""
            The estimates disagree by more than chance explains. Check that they are of the same people, place and period, and quote
            each of them beside the pooled figure.
            """),
        PoolingDoubt.SharedData => T("""
            Some of the estimates seem to share data, and so are not independent. Those data count more than once, and the interval may
            be too narrow. It is better to pool only one of them.
            """),
        PoolingDoubt.OnlyOne => T("There is only one estimate, so nothing was pooled, and nothing checks it."),
        _ => T("Two estimates say little about how far methods differ, so the interval is unreliable, and often very wide."),
    };

    private static string StatePlainly(PoolingDoubt doubt) => doubt switch
    {
        PoolingDoubt.SharedData => T("Some of the estimates seem to come from the same data, so the range may be too narrow."),
        PoolingDoubt.OnlyTwo => T("With only two estimates to compare, the range is unreliable."),
        _ => State(doubt),
    };

    private static string? GiveDetails(PoolingDoubt doubt, Pool pool) => doubt switch
    {
        PoolingDoubt.BelowSeen => T($"It was {Format.Count(pool.Mean.Value)}, and {Format.Count(pool.Seen)} were seen."),
        PoolingDoubt.Disagreement => T($"""
            They run from {Format.Count(Lowest(pool).Total.Value)} (“{Lowest(pool).Source}”) to {Format.Count(Highest(pool).Total.Value)}
            (“{Highest(pool).Source}”), and I² is {Format.Percent(pool.Disagreement!.I2)}.
            """),
        PoolingDoubt.SharedData => T($"This concerns: {string.Join("; ", pool.FindDependent())}."),
        _ => null,
    };

    private static string NameAreas(List<string> areas) => areas.Count <= AreasNamed
        ? Format.List(areas)
        : T($"{string.Join(", ", areas.Take(AreasNamed))} and {areas.Count - AreasNamed:N0} more");

    private static SourceEstimate Lowest(Pool pool) => pool.Parts.MinBy(part => part.Estimate.Total.Value)!.Estimate;

    private static SourceEstimate Highest(Pool pool) => pool.Parts.MaxBy(part => part.Estimate.Total.Value)!.Estimate;
}
