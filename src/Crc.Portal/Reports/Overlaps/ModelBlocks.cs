using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Selection;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Overlaps;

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
                .Select(entry => Estimate.Create(entry.Item.Total!.Value, entry.Item.ProfileInterval!)
                    .Plotted($"{entry.Index + 1}. {entry.Item.ShortName()}", IsSelected(entry.Item, search))),
        ];
        if (intervals.Count > 1)
        {
            yield return new Figure(
                T("What the leading models estimate"),
                Phrases.PlotTotals(intervals, result.Table.Observed),
                T($"""
                    Each row is a model of how the lists depend on each other: a dot for its estimate and a line for its
                    {Phrases.IntervalName(result.Level)}. The heavy row was chosen. The more the rows differ, the more the answer rests on
                    that choice.
                    """))
            {
                Terms = [GlossaryTerm.Model, GlossaryTerm.Interaction, GlossaryTerm.ConfidenceInterval],
            };
        }
    }

    /// <param name="maxModels">How many models to list.</param>
    public static IEnumerable<Block> Tables(EstimationResult result, int maxModels)
    {
        if (result.Search is not { } search)
        {
            yield break;
        }

        if (search is { Steps.Count: > 0, Method: { } method })
        {
            yield return SelectionSteps.Tabulate(search.Steps, method);
        }

        yield return TabulateFit(search, maxModels);
        yield return TabulateEstimates(search, maxModels, result.Level);
        if (search.Averages is { } averages)
        {
            yield return TabulateAverages(averages, result.Level);
        }
    }

    private static bool IsSelected(ModelResult model, SearchResult search) =>
        search.Selected is { } selected && model.Formula == selected.Formula && model.Label == selected.Label;

    private static Table TabulateFit(SearchResult search, int maxModels)
    {
        static Cell[] ListFigures(ModelResult model) =>
        [
            Cell.Number(model.Deviance, 3),
            Cell.Count(model.Df),
            Cell.PValue(model.P),
            .. new[] { model.Aic, model.Aicc, model.Bic, model.Draper }.Select(criterion => Cell.Number(criterion, 2)),
        ];

        return new(
            T("Goodness of fit of each model"),
            [new(T("Model")), .. Column.Numbers(T("Deviance"), T("df"), T("p"), T("AIC"), T("AICc"), T("BIC"), T("Draper"))],
            CreateRows(search, maxModels, ListFigures),
            Sentences(
                DescribeScope(search),
                Math.Min(maxModels, search.Models.Count) is var shown && shown < search.Fitted ? T($"The first {shown} are shown.") : null,
                T("""
                    A*B means that being on A and being on B depend on each other. A p below 0.05 marks a poor fit. For AIC, AICc, BIC and
                    Draper's criterion, lower is better.
                    """)))
        {
            Terms =
            [
                GlossaryTerm.Model, GlossaryTerm.Interaction, GlossaryTerm.GoodnessOfFit, GlossaryTerm.Deviance,
                GlossaryTerm.DegreesOfFreedom, GlossaryTerm.PValue, GlossaryTerm.Aic, GlossaryTerm.Bic, GlossaryTerm.DrapersCriterion,
                .. search.Scope == SearchScope.AllHierarchical ? [GlossaryTerm.HierarchicalModel] : Array.Empty<GlossaryTerm>(),
            ],
        };
    }

    private static Table TabulateEstimates(SearchResult search, int maxModels, double level)
    {
        static Cell[] ListFigures(ModelResult model) =>
        [
            Cell.Count(model.Hidden),
            Cell.Count(model.Total) with { WhenMissing = Phrases.NoEstimate },
            Cell.Range(model.WaldInterval),
            Cell.Range(model.DevianceInterval),
            Cell.Range(model.ProfileInterval),
        ];

        var note = T($"""
            Each interval is a {Phrases.IntervalName(level)} for the total. SAS and SPSS give Wald's; the other two follow the likelihood,
            and are safer with small overlaps.
            """);
        return new(
            T("What each model estimates"),
            [
                new(T("Model")),
                .. Column.Numbers(T("On no list"), T("Total"), T("Wald interval"), T("Deviance interval"), T("Profile interval")),
            ],
            CreateRows(search, maxModels, ListFigures),
            Sentences([note, .. ExplainMissingEstimates(search, maxModels)]))
        {
            Terms = [GlossaryTerm.ConfidenceInterval, GlossaryTerm.WaldInterval, GlossaryTerm.LikelihoodIntervals],
        };
    }

    private static IEnumerable<string> ExplainMissingEstimates(SearchResult search, int maxModels)
    {
        var failed = search.Models.Take(maxModels).Index().Where(entry => entry.Item.Total is null);
        foreach (var models in failed.GroupBy(entry => entry.Item.Status, entry => $"{entry.Index + 1}"))
        {
            var numbers = Format.List(models);
            yield return Plural(models.Count(), $"Model {numbers}: {models.Key.Explain()}", $"Models {numbers}: {models.Key.Explain()}");
        }
    }

    private static List<Row> CreateRows(SearchResult search, int maxModels, Func<ModelResult, Cell[]> listFigures) =>
    [
        .. search.Models.Take(maxModels)
            .Select((model, index) => new Row([$"{index + 1}. {model.Name()}", .. listFigures(model)], IsSelected(model, search))),
    ];

    private static string DescribeScope(SearchResult search)
    {
        var count = search.Fitted;
        return search.Scope switch
        {
            SearchScope.AllHierarchical =>
                Plural(count, "There is only one hierarchical model.", $"Every hierarchical model was fitted: {count:N0} models."),
            SearchScope.AllTwoWay => T($"Every model with two-way interactions was fitted: {count:N0} in all."),
            SearchScope.Stepwise => Plural(count, "The search fitted one model.", $"The search fitted {count:N0} models on its way."),
            _ => Plural(count, "The analyst named one model.", $"The analyst named {count:N0} models."),
        };
    }

    private static Table TabulateAverages(ModelAverages averages, double level)
    {
        static Row CreateRow(SelectionMethod criterion, Estimate average) => new([criterion.Name(), average.ToCell(), Cell.Range(average)]);

        return new(
            T("Weighted averages of the models"),
            [new(T("Weights from")), .. Column.Numbers(T("Total"), Phrases.IntervalName(level).AsHeading())],
            [
                CreateRow(SelectionMethod.Aic, averages.Aic),
                CreateRow(SelectionMethod.Bic, averages.Bic),
                CreateRow(SelectionMethod.Draper, averages.Draper),
            ],
            Plural(
                averages.Models,
                "Only one model is left to average.",
                $"These average the estimates and deviance limits of {averages.Models:N0} models, each weighted by exp(−criterion/2)."));
    }
}
