using Crc.Analysis.Estimation;
using Crc.Analysis.Prevalence;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Results;

/// <summary>The estimate by stratum, and as prevalence.</summary>
internal static class RateBlocks
{
    private const int MaxPlotted = 30;
    private const string TooThin = "Too thin";

    public static IEnumerable<Block> Chart(EstimationResult result)
    {
        if (result.Prevalence is { Groups.Count: > 0, Overall.Corrected: { } overall, Per: var per } prevalence)
        {
            var strata = prevalence.Groups.Where(group => group is { IsStratum: true, Corrected: not null }).ToList();
            yield return new Figure(
                "Prevalence by stratum",
                IntervalChart.Of(
                    [.. strata.Take(MaxPlotted).Select(group => group.Corrected!.Times(per).Plotted(group.Label))],
                    $"Corrected prevalence per {Format.Count(per)}",
                    new("Everyone", per * overall.Value)),
                $"Each row is a group's estimated prevalence, with its {Phrases.IntervalName(result.Level)}. "
                + "Groups too thin to estimate are left out"
                + (strata.Count > MaxPlotted ? $", and only the first {MaxPlotted} are drawn." : "."));
        }
    }

    public static IEnumerable<Block> Tables(EstimationResult result)
    {
        if (result.Strata.Count > 0)
        {
            yield return Strata(result);
        }

        if (result.Prevalence is not { } prevalence)
        {
            yield break;
        }

        yield return Rates(
            $"Prevalence per {Format.Count(prevalence.Per)}",
            [.. prevalence.Groups, prevalence.Overall],
            result,
            $"Crude prevalence counts the people seen; corrected prevalence adds those estimated to be on no list. {prevalence.Note}");
        if (prevalence.Standardised.Count > 0)
        {
            yield return Rates(
                $"Age-standardised prevalence per {Format.Count(prevalence.Per)}",
                prevalence.Standardised,
                result,
                $"Standardised directly to {prevalence.Standard}, over the ages that the population table covers.");
        }
    }

    private static Table Strata(EstimationResult result)
    {
        var isSeparate = result.Search is null;
        Row RowOf(StratumResult stratum) => new(
        [
            string.Join(", ", stratum.Levels),
            Format.Count(stratum.Observed),
            Format.Count(stratum.Total?.Value - stratum.Observed),
            stratum.Total is null && isSeparate ? TooThin : stratum.Total.Count(),
            stratum.Total.Range(),
            .. isSeparate ? [stratum.Model?.Name() ?? stratum.Reason ?? Format.Missing] : Array.Empty<string>(),
        ]);

        var (total, observed) = (result.Headline?.Total, result.Table.Observed);
        var all = RowOf(new(["All"], observed, total, Reason: "")) with { IsEmphasised = true };
        return new(
            $"The estimate by {Format.List(result.Table.Variables)}",
            [
                new("Stratum"),
                .. Column.Numbers("Seen", "On no list", "Total", Phrases.IntervalName(result.Level)),
                .. isSeparate ? [new("Model")] : Array.Empty<Column>(),
            ],
            [.. result.Strata.Select(RowOf), all],
            isSeparate ? "Each stratum has its own model and profile interval." : "The strata share a model. Their intervals are Wald's.");
    }

    private static Table Rates(string caption, IReadOnlyList<GroupRate> groups, EstimationResult result, string note)
    {
        var (per, interval) = (result.Prevalence!.Per, Phrases.IntervalName(result.Level));
        Row RowOf(GroupRate group) => new(
            [
                group.Label + (group.OmitsThinStrata ? " †" : ""),
                Format.Count(group.Population),
                Format.Count(group.Observed),
                Format.Figure(per * group.Crude.Value),
                group.Crude.Times(per).FigureRange(),
                group.Corrected is { } rate ? Format.Figure(per * rate.Value) : result.Headline is null ? Phrases.NoEstimate : TooThin,
                (group.Corrected?.Times(per)).FigureRange(),
            ],
            groups.Count > 1 && group.Label == result.Prevalence.Overall.Label);

        var omission = groups.Any(group => group.OmitsThinStrata)
            ? " † The corrected rate omits the hidden people of strata too thin to estimate."
            : "";
        return new(
            caption,
            [new("Group"), .. Column.Numbers("Population", "Seen", "Crude", interval, "Corrected", interval)],
            [.. groups.Select(RowOf)],
            note.TrimEnd() + omission);
    }
}
