using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.Selection;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Results;

/// <summary>The models that were fitted, and how one was chosen.</summary>
internal static class ModelBlocks
{
    private const int MaxPlotted = 10;

    public static IEnumerable<Block> Chart(EstimationResult result)
    {
        if (result.Search is not { } search)
        {
            yield break;
        }

        List<PlottedInterval> intervals =
        [
            .. search.Models.Index()
                .Where(entry => entry.Item.ProfileInterval is not null)
                .Take(MaxPlotted)
                .Select(entry => Estimate.Of(entry.Item.Total!.Value, entry.Item.ProfileInterval!)
                    .Plotted($"{entry.Index + 1}. {entry.Item.ShortName()}", IsSelected(entry.Item, search))),
        ];
        if (intervals.Count > 1)
        {
            yield return new Figure(
                "What the leading models estimate",
                IntervalChart.Of(intervals, "People", new("Seen", result.Table.Observed)),
                $"Each row is a model of how the lists depend on each other: a dot for its estimate and a line for its "
                + $"{Phrases.IntervalName(result.Level)}. The heavy row was chosen. The more the rows differ, the more the answer "
                + "rests on that choice.");
        }
    }

    /// <param name="most">How many models to list.</param>
    public static IEnumerable<Block> Tables(EstimationResult result, int most) => result.Search is { } search
        ? [.. Steps(search), Fits(search, most), Estimates(search, most, result.Level), .. Averages(search, result.Level)]
        : [];

    private static bool IsSelected(ModelResult model, SearchResult search) => model.Name() == search.Selected?.Name();

    private static IEnumerable<Block> Steps(SearchResult search)
    {
        if (search is not { Steps.Count: > 0, Method: { } method })
        {
            yield break;
        }

        static Row RowOf(SelectionStep step) => new(
        [
            step.Action == StepAction.Start
                ? $"Start with {step.Model.Formula}"
                : $"{step.Action} {step.Term}{(step.Taken ? "" : " (not taken)")}",
            step.Action == StepAction.Start ? Format.Missing : $"{Format.Number(step.Statistic, 2)} on {step.Df} df",
            Format.PValue(step.P),
            Format.Number(step.Model.Deviance, 3),
            Format.Count(step.Model.Df),
            Format.Count(step.Model.Total),
            step.Model.DevianceInterval.Range(),
        ]);

        var rule = method switch
        {
            SelectionMethod.Forward => $"A term enters when its likelihood-ratio test has p below {StepwiseSelection.Significance}.",
            SelectionMethod.Backward => $"A term leaves unless its likelihood-ratio test has p below {StepwiseSelection.Significance}. "
                + "The start has every two-way term, or as many as leave an estimate.",
            SelectionMethod.Sparse =>
                $"A pair of lists enters when the Poisson tail, p, of its overlap is below {SparseSelection.Threshold}.",
            _ => $"A step is taken when it lowers {method.Name()}; p is from the likelihood-ratio test.",
        };
        var last = search.Steps.Last(step => step.Taken);
        yield return new Table(
            $"The steps of {(method.IsCriterion() ? "the search" : method.Name())}",
            [
                new("Step"), Column.Number("Change in deviance"), Column.Number("p"), Column.Number("Deviance"), Column.Number("df"),
                Column.Number("Total"), Column.Number("Deviance interval"),
            ],
            [.. search.Steps.Select(step => RowOf(step) with { IsEmphasised = ReferenceEquals(step, last) })],
            rule);
    }

    private static Table Fits(SearchResult search, int most) => new(
        "How well each model fits",
        [new("Model"), .. Column.Numbers("Deviance", "df", "p", "AIC", "AICc", "SIC", "DIC")],
        Rows(search, most, model =>
        [
            Format.Number(model.Deviance, 3),
            Format.Number(model.Df, 0),
            Format.PValue(model.P),
            .. new[] { model.Aic, model.Aicc, model.Sic, model.Dic }.Select(criterion => Format.Number(criterion, 2)),
        ]),
        $"{Extent(search, most)} A*B means that being on A and being on B depend on each other. A p below 0.05 marks a poor fit; for each "
        + "criterion, lower is better.");

    private static Table Estimates(SearchResult search, int most, double level) => new(
        "What each model estimates",
        [new("Model"), .. Column.Numbers("On no list", "Total", "Wald interval", "Deviance interval", "Profile interval")],
        Rows(search, most, model =>
        [
            Format.Count(model.Hidden),
            model.Total is null ? Phrases.NoEstimate : Format.Count(model.Total),
            model.WaldInterval.Range(),
            model.DevianceInterval.Range(),
            model.ProfileInterval.Range(),
        ]),
        string.Join(' ', Reasons(search, most).Prepend(
            $"Each is a {Phrases.IntervalName(level)} for the total. SAS and SPSS give Wald's; the other two follow the likelihood, "
            + "and are safer with small overlaps.")));

    private static IEnumerable<string> Reasons(SearchResult search, int most) => search.Models.Take(most).Index()
        .Where(entry => entry.Item.Total is null)
        .GroupBy(entry => entry.Item.Reason(), entry => $"{entry.Index + 1}")
        .Select(models => $"{(models.Count() > 1 ? "Models" : "Model")} {Format.List(models)}: {models.Key}");

    private static List<Row> Rows(SearchResult search, int most, Func<ModelResult, string[]> figures) =>
    [
        .. search.Models.Take(most)
            .Select((model, index) => new Row([$"{index + 1}. {model.Name()}", .. figures(model)], IsSelected(model, search))),
    ];

    private static string Extent(SearchResult search, int most)
    {
        var models = Crc.Analysis.OldFormat.Counted(search.Fitted, "model");
        var fitted = search.Scope switch
        {
            SearchScope.AllHierarchical => $"Every hierarchical model was fitted: {models}",
            SearchScope.AllTwoWay => $"Every model with two-way interactions was fitted: {models}",
            SearchScope.Stepwise => $"The search fitted {models} on its way",
            _ => $"{models} named by the analyst",
        };
        return Math.Min(most, search.Models.Count) is var shown && shown < search.Fitted
            ? $"{fitted}, of which the first {shown} are shown."
            : $"{fitted}.";
    }

    private static IEnumerable<Block> Averages(SearchResult search, double level) => search.Averages is not { } averages ? [] :
    [
        new Table(
            "Weighted averages of the models",
            [new("Weights from"), Column.Number("Total"), Column.Number(Phrases.IntervalName(level))],
            [
                new(["AIC", averages.Aic.Count(), averages.Aic.Range()]),
                new(["SIC", averages.Sic.Count(), averages.Sic.Range()]),
                new(["DIC", averages.Dic.Count(), averages.Dic.Range()]),
            ],
            $"The estimates and deviance limits of {Crc.Analysis.OldFormat.Counted(averages.Models, "model")}, each weighted by exp(−criterion/2)."),
    ];
}
