using Crc.Analysis.Prevalence;
using Crc.Data.Reports;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Features.Reports;

/// <summary>A repeated study's published results, period by period.</summary>
internal static class SeriesBlocks
{
    private static readonly (string Name, Func<PublishedResult, object?> Value)[] MustAgree =
    [
        ("case definition", result => result.Definition.CaseDefinition),
        ("area", result => result.Definition.Area),
        ("age range", result => result.Definition.Ages()),
        ("length of the period", result => Months(result)),
        ("lists", result => string.Join('\n', result.Lists.Order())),
        ("level of the interval", result => result.Level),
    ];

    public static IEnumerable<Block> Of(IReadOnlyList<PublishedResult> series)
    {
        var differences = MustAgree.Where(part => series.DistinctBy(part.Value).Count() > 1).Select(part => part.Name).ToList();
        if (differences.Count > 0)
        {
            yield return new Callout(
                $"The periods differ in their {Format.List(differences)}, so a change in the estimate may be no real change.");
        }

        yield return new Figure(
            "The estimate in each period",
            IntervalChart.Of(
                [.. series.Select(result => result.Total.Plotted(Period(result), ReferenceEquals(result, series[^1])))], "People"),
            "A dot is a period's estimate, and its line the interval. Where the lines overlap widely, the data do not show a change.");

        var per = PrevalenceResult.ScaleFor(series[^1].Total.Value / series[^1].Population ?? 0);
        yield return new Table(
            "Published results",
            [new("Period"), .. Column.Numbers("Estimate", "Interval", $"Per {Format.Count(per)}")],
            [
                .. series.Select(result => new Row(
                [
                    Period(result), result.Total.Count(), result.Total.Range(),
                    Format.Number(per * result.Total.Value / result.Population, 1),
                ])),
            ]);
    }

    private static string Period(PublishedResult result) => result.Definition.Period() ?? result.Definition.Title;

    private static double? Months(PublishedResult result) => result.Definition is { PeriodStart: { } start, PeriodEnd: { } end }
        ? Math.Round((end.DayNumber - start.DayNumber) / (365.25 / 12))
        : null;
}
