using Crc.Analysis.Disclosure;
using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Methods;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Overlaps;

/// <summary>The estimate by district, region, sex or age. It reads only the groups that it is given, so it serves any edition.</summary>
/// <param name="Per">The scale of the rates.</param>
/// <param name="Basis">What the groups' intervals are.</param>
internal sealed record GroupBlocks(string IntervalName, int Per, string Basis)
{
    private const int MaxRanked = 100;
    private const int MaxPlotted = 30;

    /// <summary>How a rate is written.</summary>
    public Func<double?, string> Write { get; init; } = Format.Figure;

    public static GroupBlocks For(EstimationResult result) => new(
        result.IntervalName(),
        result.Prevalence?.Per ?? 1,
        MethodPresenter.For(result.Headline).DescribeStratumIntervals(areSeparate: result.Search is null));

    /// <summary>A group's estimate, or why it has none.</summary>
    public static NumberCell ToCell(Estimate? total, long? observed, bool hasHeadline) =>
        hasHeadline ? total.ToCell() with { WhenMissing = observed == 0 ? T("None seen") : T("Too thin") } : total.ToCell();

    /// <summary>The finest areas if there are any, or else the rates of the finest groups.</summary>
    /// <param name="overall">The prevalence in the whole study, as a proportion.</param>
    public IEnumerable<Block> Chart(IReadOnlyList<GroupTable> tables, Estimate? overall)
    {
        var reference = overall is null ? null : new ReferenceLine(T("Everyone"), Per * overall.Value);
        return tables.FirstOrDefault(table => table.IsOfAreas) is { } areas
            ? Rank(areas, reference)
            : PlotRates(tables.MaxBy(table => table.Variables.Count)?.Groups ?? [], reference);
    }

    public IEnumerable<Block> Tabulate(IEnumerable<GroupTable> tables) =>
        tables.Select((table, index) => Tabulate(table, statesBasis: index == 0));

    private static string Name(GroupFigures group) =>
        group.IsPool ? T("Smaller groups together") : EstimationWording.NameGroup(group.Levels);

    private static string? ExplainPool(GroupTable table) => table.Groups.FirstOrDefault(group => group.IsPool) switch
    {
        null => null,
        { Total: null } => T($"Groups with fewer than {Protection.MinGroup} people seen are not named, and have no joint estimate."),
        _ => T($"""
            Groups with fewer than {Protection.MinGroup} people seen are not named. Their estimates are added up, and so are their limits,
            which makes those wider than they need be.
            """),
    };

    /// <summary>The areas from the highest prevalence to the lowest or, without populations, from the largest estimate.</summary>
    private IEnumerable<Block> Rank(GroupTable areas, ReferenceLine? reference)
    {
        var estimated = areas.Groups.Where(area => area is { IsPool: false, Total: not null }).ToList();
        if (estimated.Count < 2)
        {
            yield break;
        }

        var hasRates = estimated.TrueForAll(area => area.Prevalence is not null);
        PlottedInterval Plot(GroupFigures area)
        {
            var scale = hasRates ? Per / area.Residents!.Value : 1;
            var estimate = hasRates ? area.Prevalence!.Times(Per) : area.Total!;
            return estimate.Plotted(Name(area)) with
            {
                Plausible = area.Plausible is { } range ? new Interval(scale * range.Lower, scale * range.Upper).Including(estimate) : null,
                IsHollow = area.RestsOnOthers,
            };
        }

        var rows = estimated.Select(Plot).OrderByDescending(row => row.Value).Take(MaxRanked);
        var variable = NameVariable(areas.Variables[0]);
        yield return new Figure(
            hasRates ? T($"Prevalence by {variable}, from the highest") : T($"The estimate by {variable}, from the largest"),
            IntervalChart.Create([.. rows], hasRates ? T($"Prevalence per {Per:N0}") : T("People in total"), hasRates ? reference : null),
            Sentences(
                T($"A dot is an area's estimate, its line the {IntervalName}, and the pale band the plausible range."),
                estimated.Exists(area => area.RestsOnOthers) ? T("An open dot rests mostly on the other areas.") : null,
                T("An arrow marks a limit off the chart. Where lines overlap, the order is uncertain."),
                areas.Groups.Any(area => area.IsPool) ? T("Areas with few people seen are not drawn.") : null,
                estimated.Count > MaxRanked ? T($"Only the first {MaxRanked} of {estimated.Count:N0} are drawn.") : null))
        {
            Terms = [GlossaryTerm.PlausibleRange, .. hasRates ? [GlossaryTerm.Prevalence] : Array.Empty<GlossaryTerm>()],
        };
    }

    private IEnumerable<Block> PlotRates(IEnumerable<GroupFigures> groups, ReferenceLine? reference)
    {
        var rated = groups.Where(group => group.Prevalence is not null).ToList();
        if (rated.Count == 0)
        {
            yield break;
        }

        var rows = rated.Take(MaxPlotted).Select(group => group.Prevalence!.Times(Per).Plotted(Name(group)));
        yield return new Figure(
            T("Prevalence by stratum"),
            IntervalChart.Create([.. rows], T($"Corrected prevalence per {Per:N0}"), reference),
            Sentences(
                T($"Each row is a group's estimated prevalence, with its {IntervalName}. Groups too thin to estimate are left out."),
                rated.Count > MaxPlotted ? T($"Only the first {MaxPlotted} are drawn.") : null))
        {
            Terms = [GlossaryTerm.Prevalence, GlossaryTerm.Stratum],
        };
    }

    private Table Tabulate(GroupTable table, bool statesBasis)
    {
        var groups = table.Groups;
        var hasSeen = groups.Any(group => group.Seen is not null);
        var hasRates = groups.Any(group => group.Residents is not null);
        var hasAnyEstimate = groups.Any(group => group.Total is not null);
        Row CreateRow(GroupFigures group)
        {
            var rate = group.Prevalence?.Times(Per);
            return new(
            [
                Name(group) + (group.OmitsThinStrata ? " †" : "") + (group.RestsOnOthers ? " ‡" : ""),
                .. hasSeen ? [Cell.Count(group.Seen)] : Array.Empty<Cell>(),
                group is { IsPool: true, Total: null } ? Cell.Hidden : ToCell(group.Total, group.Seen, hasAnyEstimate),
                Cell.Range(group.Total),
                Cell.Range(group.Plausible),
                .. hasRates ? [new NumberCell(rate?.Value, Write), Cell.Range(rate, Write)] : Array.Empty<Cell>(),
            ]);
        }

        var variables = ListVariables(table.Variables);
        return new(
            T($"The estimate by {variables}"),
            [
                new(table.IsOfAreas ? T("Area") : T("Group")),
                .. hasSeen ? Column.Numbers(T("Seen")) : [],
                .. Column.Numbers(T("Total"), IntervalName.AsHeading(), T("Plausible range")),
                .. hasRates ? Column.Numbers(T($"Per {Per:N0}"), T("Its interval")) : [],
            ],
            [.. groups.Select(CreateRow)],
            Sentences(
                T("The totals add up, apart from rounding; the limits do not."),
                statesBasis ? Basis : null,
                ExplainPool(table),
                hasSeen ? null : T("The people seen are not given, since subtraction would give those of a small group."),
                groups.Any(group => group.OmitsThinStrata) ? T("† It omits the hidden people of strata too thin to estimate.") : null,
                groups.Any(group => group.RestsOnOthers)
                    ? T("‡ It rests more on how the lists reach people elsewhere than on its own overlaps.")
                    : null))
        {
            Terms = [GlossaryTerm.Stratum, GlossaryTerm.PlausibleRange],
        };
    }
}
