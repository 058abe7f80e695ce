using Crc.Analysis.Tables;

namespace Crc.Analysis.Disclosure;

/// <summary>A capture table as it may be published. A figure is null when it is hidden.</summary>
/// <remarks>
/// The hidden counts are replaced by a stand-in on the way in, and only then is anything added up. So no figure from this class
/// depends on them, and no arithmetic on its figures can give one back.
/// </remarks>
internal sealed class ProtectedTable
{
    private readonly CaptureTable masked;

    public ProtectedTable(CaptureTable table, Protection protection)
    {
        Protection = protection;
        masked = Map(table, count => protection.Hides(count) ? protection.StandIn : count);
        AsPrinted = Map(masked, count => protection.Hides(count) ? count : Protection.Round(count));
        HidesAny = table.Strata.Any(stratum => stratum.Counts.Any(protection.Hides));
    }

    public Protection Protection { get; }

    /// <summary>What a reader could type in from the page: rounded counts, and the stand-in for each hidden one.</summary>
    public CaptureTable AsPrinted { get; }

    public bool HidesAny { get; }

    public long? Observed => Sum(masked.Strata, _ => true);

    public long? ObservedIn(int stratum) => Sum([masked.Strata[stratum]], _ => true);

    public long? Count(CapturePattern pattern) => Sum(masked.Strata.Select(stratum => stratum.Count(pattern)));

    public long? CountIn(int stratum, CapturePattern pattern) => Sum([masked.Strata[stratum].Count(pattern)]);

    public long? OnAllOf(CapturePattern pattern) => Sum(masked.Strata, cell => cell.Contains(pattern));

    public long? SizeOf(int list) => OnAllOf(CapturePattern.Only(list));

    public bool HidesAnyIn(int stratum) => masked.Strata[stratum].Counts.Any(Protection.Hides);

    /// <summary>Whether every cell and margin that a report prints is the same in both.</summary>
    public bool LooksLike(ProtectedTable other) => Figures().SequenceEqual(other.Figures());

    private static CaptureTable Map(CaptureTable table, Func<long, long> change) => new(
        table.Lists, table.Variables, [.. table.Strata.Select(stratum => stratum.WithCounts([.. stratum.Counts.Select(change)]))]);

    private IEnumerable<long?> Figures()
    {
        var lists = masked.Lists.Count;
        return AsPrinted.Strata.SelectMany(stratum => stratum.Counts).Select(count => (long?)count)
            .Concat(Enumerable.Range(0, masked.Strata.Count).Select(ObservedIn))
            .Concat(CapturePattern.Observable(lists).Select(Count))
            .Concat(CapturePattern.Observable(lists).Where(pattern => pattern.ListCount <= 2).Select(OnAllOf))
            .Append(Observed);
    }

    private long? Sum(IEnumerable<Stratum> strata, Func<CapturePattern, bool> takes) =>
        Sum(strata.SelectMany(stratum => stratum.Counts.Where((_, mask) => takes(new(mask)))));

    /// <summary>A sum of nothing but hidden counts might itself be small, so it is hidden too.</summary>
    private long? Sum(IEnumerable<long> parts)
    {
        var counts = parts.Where(count => count > 0).ToList();
        return counts.Count > 0 && counts.TrueForAll(Protection.Hides) ? null : Protection.Round(counts.Sum());
    }
}
