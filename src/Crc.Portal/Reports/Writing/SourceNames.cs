using Crc.Analysis.Tables;
using Crc.Data.Analyses;
using Crc.Data.Analyses.Pooling;

namespace Crc.Portal.Reports.Writing;

/// <summary>What a reader calls each list, where tables and formulas have its short name.</summary>
/// <param name="names">By short name.</param>
internal sealed class SourceNames(IReadOnlyDictionary<string, string> names, Findings findings)
{
    private ListPlan Plan => findings.GetListPlan();

    /// <summary>The agencies' names for a pooled list too, and for each part of one that was split.</summary>
    public string Name(string list)
    {
        if (FindName(list) is { } name)
        {
            return name;
        }

        // A part is named by its list, a space, and then its type of record or its period.
        var split = (findings as OverlapFindings)?.Options.Table.Split?.Lists ?? [];
        return split.FirstOrDefault(whole => list.StartsWith($"{whole} ", StringComparison.Ordinal)) is { } parent
            ? T($"{Name(parent)} ({list[(parent.Length + 1)..]})")
            : list;
    }

    /// <summary>A pooled list's name is itself a list of names, so beside one, commas and "and" would not show where each ends.</summary>
    public string Join(IEnumerable<string> sources) =>
        Plan.Merges.Any(merge => merge.Sources.Count > 1 && NamePool(merge) is not null)
            ? string.Join("; ", sources)
            : Format.List(sources);

    /// <summary>The agency whose repeated contacts were counted. Empty for any other kind of estimate.</summary>
    public IEnumerable<string> ListOneSource() => findings switch
    {
        ContactFindings { Source: ContactSource.AgencyRows rows } => [Name(rows.Agency)],
        ContactRegressionFindings { Source: ContactSource.AgencyRows rows } => [Name(rows.Agency)],
        _ => [],
    };

    /// <summary>What each of a pool's estimates is called. Empty for any other kind of estimate.</summary>
    public IReadOnlyList<string> ListPooledEstimates()
    {
        var pools = findings is not PooledFindings { Result: var result } ? []
            : result.Whole is { } whole ? [whole]
            : result.Areas.Select(area => area.Pool);
        return [.. pools.SelectMany(pool => pool.Parts).Select(part => part.Estimate.Source).Distinct()];
    }

    /// <summary>The given lists, with those that were pooled into them or left out.</summary>
    public IReadOnlyList<string> ListShortNames(IEnumerable<string> lists) =>
        [.. lists.Union([.. Plan.Merges.SelectMany(merge => merge.Sources), .. Plan.Dropped])];

    private string? FindName(string list) =>
        Plan.Merges.FirstOrDefault(merge => Spelling.AreSame(merge.Name, list)) is { Sources.Count: > 1 } pool
            ? NamePool(pool) ?? FindAgency(list)
            : FindAgency(list);

    /// <summary>Without the agencies' names, the name that the analyst gave the pool says more than their short ones.</summary>
    private string? NamePool(ListMerge pool) =>
        pool.Sources.All(source => FindAgency(source) is null) ? null : Format.List(pool.Sources.Select(each => FindAgency(each) ?? each));

    private string? FindAgency(string list) =>
        names.GetValueOrDefault(list) ?? names.FirstOrDefault(name => Spelling.AreSame(name.Key, list)).Value;
}
