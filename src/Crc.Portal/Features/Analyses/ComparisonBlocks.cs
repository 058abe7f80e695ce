using Crc.Analysis.Estimation;
using Crc.Data.Analyses;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Features.Analyses;

/// <summary>Saved analyses side by side.</summary>
internal static class ComparisonBlocks
{
    public static IEnumerable<Block> Of(IReadOnlyList<SavedAnalysis> analyses, AnalysisStatus status)
    {
        var resultId = status.Result?.Id;
        List<PlottedInterval> intervals =
        [
            .. analyses.Index()
                .Where(entry => entry.Item.Gist.Headline is not null)
                .Select(entry => entry.Item.Gist.Headline!.Total.Plotted(Title(entry.Item, entry.Index), entry.Item.Id == resultId)),
        ];
        if (intervals.Count > 0)
        {
            var (least, most) = (intervals.Min(interval => interval.Value), intervals.Max(interval => interval.Value));
            yield return new Paragraph($"The estimates run from {Format.Range(least, most)} people.", ParagraphStyle.Lead);
            yield return new Figure(
                "The estimates and their intervals",
                IntervalChart.Of(intervals, "People"),
                "Each row is an analysis; a heavy row is the study's result. Where they differ by more than their intervals allow, the "
                + "choice of method matters more than chance does, and the report should say so.");
        }

        yield return Details(analyses, status);
    }

    private static string Title(SavedAnalysis analysis, int index) => $"{index + 1}. {analysis.Name}";

    private static Table Details(IReadOnlyList<SavedAnalysis> analyses, AnalysisStatus status)
    {
        Row Each(string name, Func<SavedAnalysis, string?> value) =>
            new([name, .. analyses.Select(analysis => value(analysis) ?? Format.Missing)]);
        Row Overlap(string name, Func<EstimationResult, string?> value) =>
            Each(name, analysis => analysis.Findings is OverlapFindings findings ? value(findings.Result) : null);
        Row Model(string name, Func<ModelResult, string?> value) =>
            Overlap(name, result => result.Search?.Selected is { } model ? value(model) : null);

        var per = analyses.Max(analysis => (analysis.Findings as OverlapFindings)?.Result.Prevalence?.Per) ?? 0;
        return new(
            "Side by side",
            [new("Analysis"), .. analyses.Select((analysis, index) => new Column(Title(analysis, index)))],
            [
                Each("Total", analysis => (analysis.Gist.Headline?.Total).Count()) with { IsEmphasised = true },
                Each("Interval", analysis => analysis.Gist is { Headline.Total: var total, Level: var level }
                    ? $"{total.Range()} ({Math.Round(100 * level, 1)}%)"
                    : null),
                Each("Seen", analysis => Format.Count(analysis.Gist.Observed)),
                Overlap("Prevalence", result => result.Prevalence is { Overall.Corrected: { } rate }
                    ? $"{Format.Figure(per * rate.Value)} per {Format.Count(per)}"
                    : null),
                Each("Method", analysis => analysis.Gist.Headline?.Method),
                Overlap("Lists", result => Format.List(result.Table.Lists)),
                Overlap("Strata", result => result.Table.Variables.Count == 0 ? "None" : Format.List(result.Table.Variables)),
                Overlap("Choices", result => result.Notes.Count == 0 ? null : string.Join(' ', result.Notes)),
                Model("Model", model => model.Name()),
                Model("Deviance", model => $"{Format.Number(model.Deviance, 3)} on {model.Df} df"),
                Model("AIC", model => Format.Number(model.Aic, 2)),
                Model("SIC", model => Format.Number(model.Sic, 2)),
                Overlap("Cautions", result => $"{result.Warnings.Count(warning => !warning.IsGeneral())}"),
                Each("Run", analysis => Format.Time(analysis.CreatedAt)),
                Each(
                    "Up to date",
                    analysis => status.All.Single(summary => summary.Id == analysis.Id).OutOfDate is { } change ? $"No. {change}" : "Yes"),
            ],
            "Deviances and criteria can be compared only between analyses of the same lists, people and strata.");
    }
}
