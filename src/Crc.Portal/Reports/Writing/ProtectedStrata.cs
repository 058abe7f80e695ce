using Crc.Analysis.Disclosure;
using Crc.Analysis.Intervals;
using Crc.Analysis.Prevalence;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Writing;

/// <summary>The estimate and rate of each stratum in a protected edition.</summary>
internal static class ProtectedStrata
{
    private const int MaxPlotted = 24;

    /// <param name="prevalence">Only its denominators and its scale are read.</param>
    public static IEnumerable<Block> Of(ProtectedResult result, PrevalenceResult? prevalence, double level)
    {
        var per = prevalence?.Per ?? 0;
        var residents = (prevalence?.Groups ?? [])
            .Where(group => group is { IsStratum: true, Population: > 0 })
            .ToLookup(group => group.Label);
        var groups = result.Strata.Select((total, index) =>
        {
            var name = string.Join(", ", result.Table.AsPrinted.Strata[index].Levels);
            var rate = residents[name].FirstOrDefault() is { Population: var people } ? total?.Times(per / people) : null;
            return new Group(name, result.Table.ObservedIn(index), total, rate);
        }).ToList();

        var rated = groups.FindAll(group => group.Rate is not null);
        if (rated.Count is > 1 and <= MaxPlotted)
        {
            yield return new Figure(
                "Prevalence in each group",
                IntervalChart.Of([.. rated.Select(group => group.Rate!.Plotted(group.Name))], $"Per {Format.Count(per)}"),
                "A dot is a group's estimated prevalence, and its line the interval.");
        }

        if (groups.Count > 0)
        {
            string[] headers = ["Seen", "Total", Phrases.IntervalName(level), $"Per {Format.Count(per)}"];
            var columns = headers.Length - (rated.Count == 0 ? 1 : 0);
            yield return new Table(
                $"The estimate by {Format.List(result.Table.AsPrinted.Variables)}",
                [new("Group"), .. Column.Numbers(headers[..columns])],
                [.. groups.Select(group => new Row([group.Name, .. group.Figures()[..columns]]))],
                groups.TrueForAll(group => group.Total is not null)
                    ? null
                    : $"{Format.Hidden} Not given, because it could reveal a hidden count, or the group is too small to estimate.");
        }
    }

    private sealed record Group(string Name, long? Seen, Estimate? Total, Estimate? Rate)
    {
        public string[] Figures() => Total is null
            ? [Format.Protected(Seen), Format.Hidden, Format.Hidden, Format.Hidden]
            : [Format.Protected(Seen), Total.Count(), Total.Range(), Rate is null ? Format.Missing : Format.Figure(Rate.Value)];
    }
}
