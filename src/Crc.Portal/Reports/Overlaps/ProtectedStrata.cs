using Crc.Analysis.Disclosure;
using Crc.Analysis.Intervals;
using Crc.Analysis.Prevalence;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Overlaps;

/// <summary>The estimate and rate of each stratum in a protected edition.</summary>
internal static class ProtectedStrata
{
    private const int MaxPlotted = 24;

    /// <param name="prevalence">Only its denominators and its scale are read.</param>
    public static IEnumerable<Block> Create(ProtectedResult result, PrevalenceResult? prevalence, string intervalName)
    {
        var per = prevalence?.Per ?? 0;
        var groups = ListGroups(result, prevalence);
        var rated = groups.FindAll(group => group.Rate is not null);
        if (rated.Count is > 1 and <= MaxPlotted)
        {
            yield return new Figure(
                T("Prevalence in each group"),
                IntervalChart.Create([.. rated.Select(group => group.Rate!.Plotted(group.Name))], T($"Per {per:N0}")),
                T($"A dot is a group's estimated prevalence, and its line the {intervalName}."));
        }

        if (groups.Count > 0)
        {
            string[] headers = [T("Seen"), T("Total"), intervalName, T($"Per {per:N0}")];
            var columns = headers.Length - (rated.Count == 0 ? 1 : 0);
            yield return new Table(
                T($"The estimate by {Format.List(result.Table.AsPrinted.Variables)}"),
                [new(T("Group")), .. Column.Numbers(headers[..columns])],
                [.. groups.Select(group => new Row([group.Name, .. group.ToCells()[..columns]]))],
                groups.TrueForAll(group => group.Total is not null)
                    ? null
                    : T($"{Format.Hidden} Not given, because it could reveal a hidden count, or the group is too small to estimate."));
        }
    }

    private static List<Group> ListGroups(ProtectedResult result, PrevalenceResult? prevalence)
    {
        var residents = (prevalence?.Groups ?? [])
            .Where(group => group is { IsStratum: true, Population: > 0 })
            .ToLookup(group => string.Join(", ", group.Levels), group => group.Population);
        Group CreateGroup(Estimate? total, int index)
        {
            var name = string.Join(", ", result.Table.AsPrinted.Strata[index].Levels);
            var rate = residents[name].Select(people => total?.Times(prevalence!.Per / people)).FirstOrDefault();
            return new(name, result.Table.ObservedIn(index), total, rate);
        }

        return [.. result.Strata.Select(CreateGroup)];
    }

    private sealed record Group(string Name, long? Seen, Estimate? Total, Estimate? Rate)
    {
        public Cell[] ToCells() => Total is null
            ? [Cell.Protected(Seen), Cell.Hidden, Cell.Hidden, Cell.Hidden]
            : [Cell.Protected(Seen), Total.ToCell(), Cell.Range(Total), Cell.Figure(Rate?.Value)];
    }
}
