using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Data.Analyses;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Overlaps;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Features.Analyses;

/// <summary>Saved analyses side by side.</summary>
internal sealed class ComparisonBlocks(IReadOnlyList<SavedAnalysis> analyses, AnalysisStatus status)
{
    public IEnumerable<Block> Create()
    {
        var intervals = analyses
            .Select((analysis, index) => analysis.Gist.Headline?.Total.Plotted(Title(analysis, index), analysis.Id == status.Result?.Id))
            .OfType<PlottedInterval>()
            .ToList();
        if (intervals.Count > 0)
        {
            var lowest = Format.Count(intervals.Min(interval => interval.Value));
            var highest = Format.Count(intervals.Max(interval => interval.Value));
            yield return new Paragraph(T($"The estimates run from {lowest} to {highest} people."), ParagraphStyle.Lead);
            yield return new Figure(
                T("The estimates and their intervals"),
                Phrases.PlotTotals(intervals, observed: null),
                T("""
                    Each row is an analysis; a heavy row is the study's result. Where they differ by more than their intervals allow, the
                    choice of method matters more than chance does, and the report should say so.
                    """));
        }

        yield return new Table(
            T("Side by side"),
            [new(T("Analysis")), .. analyses.Select((analysis, index) => new Column(Title(analysis, index)))],
            [.. CompareAnswers(), .. CompareModels(), .. CompareRuns()],
            T("Deviances and criteria can be compared only between analyses of the same lists, people and strata."))
        {
            Terms =
            [
                .. analyses.Select(analysis => Phrases.Term(ResultPresenter.For(analysis.Findings).IntervalKind)),
                GlossaryTerm.PlausibleRange,
                GlossaryTerm.Model, GlossaryTerm.Deviance, GlossaryTerm.DegreesOfFreedom, GlossaryTerm.Aic, GlossaryTerm.Bic,
            ],
        };
    }

    private static string Title(SavedAnalysis analysis, int index) => $"{index + 1}. {analysis.Name}";

    private IEnumerable<Row> CompareAnswers()
    {
        var per = analyses.Max(analysis => (analysis.Findings as OverlapFindings)?.Result.Prevalence?.Per) ?? 0;
        yield return Compare(T("Total"), analysis => (analysis.Gist.Headline?.Total).ToCell()) with { IsEmphasised = true };
        yield return Compare(T("Covers"), analysis => analysis.Findings.GetScope().Label() ?? T("The whole study"));
        yield return Compare(T("Interval"), analysis => Cell.Range(analysis.Gist.Headline?.Total));
        yield return Compare(
            T("Kind of interval"),
            analysis => Phrases.IntervalName(analysis.Gist.Level, ResultPresenter.For(analysis.Findings).IntervalKind));
        yield return Compare(T("Plausible range"), analysis => Cell.Range(analysis.Findings.GetPlausibleRange()));
        yield return Compare(T("Seen"), analysis => Cell.Count(analysis.Gist.Observed));
        yield return CompareOverlaps(
            T("Prevalence"),
            result => new NumberCell(per * result.Prevalence?.Overall.Corrected?.Value, rate => T($"{Format.Figure(rate)} per {per:N0}")));
        yield return Compare(T("Method"), analysis => ResultPresenter.For(analysis.Findings).DescribeMethod() ?? Format.Missing);
    }

    private IEnumerable<Row> CompareModels()
    {
        Row CompareSelected(string name, Func<ModelResult, Cell> describe) =>
            CompareOverlaps(name, result => result.Search?.Selected is { } model ? describe(model) : null);

        yield return CompareOverlaps(T("Lists"), result => Format.List(result.Table.Lists));
        yield return CompareOverlaps(
            T("Strata"), result => result.Table.Variables is [] ? T("None") : ListVariables(result.Table.Variables));
        yield return CompareOverlaps(
            T("Choices"),
            result => result.Notes is [] ? Format.Missing : Sentences(result.Notes.Select(note => note.InWords())));
        yield return CompareSelected(T("Model"), model => model.Name());
        yield return CompareSelected(
            T("Deviance"),
            model => new NumberCell(model.Deviance, deviance => T($"{Format.Number(deviance, 3)} on {model.Df} df")));
        yield return CompareSelected(T("AIC"), model => Cell.Number(model.Aic, 2));
        yield return CompareSelected(T("BIC"), model => Cell.Number(model.Bic, 2));
        yield return CompareOverlaps(T("Cautions"), result => Cell.Count(result.Warnings.Count(warning => !warning.IsGeneral())));
    }

    private IEnumerable<Row> CompareRuns()
    {
        yield return Compare(T("Run"), analysis => Format.Time(analysis.CreatedAt));
        yield return Compare(T("Up to date"), analysis =>
            status.All.Single(summary => summary.Id == analysis.Id).OutOfDate is { } change ? T($"No. {change.InWords()}") : T("Yes"));
    }

    private Row Compare(string name, Func<SavedAnalysis, Cell?> describe) =>
        new([name, .. analyses.Select(analysis => describe(analysis) ?? Format.Missing)]);

    private Row CompareOverlaps(string name, Func<EstimationResult, Cell?> describe) =>
        Compare(name, analysis => analysis.Findings is OverlapFindings findings ? describe(findings.Result) : null);
}
