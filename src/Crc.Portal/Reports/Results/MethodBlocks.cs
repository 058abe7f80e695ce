using Crc.Analysis.Estimation;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Results;

/// <summary>The methods side by side.</summary>
internal static class MethodBlocks
{
    public static string Name(this EstimationMethod method) => method switch
    {
        EstimationMethod.Recommended => "Recommended",
        EstimationMethod.Bootstrap => "Bootstrap",
        EstimationMethod.LeastAic => "Classical: least AIC",
        EstimationMethod.LeastSic => "Classical: least SIC",
        EstimationMethod.Sparse => "Classical: sparse method",
        EstimationMethod.AicAverage => "Average weighted by AIC",
        EstimationMethod.Graphs => "Bayesian graphs",
        EstimationMethod.LatentClasses => "Bayesian latent classes",
        _ => "Classical: the chosen model",
    };

    public static IEnumerable<Block> Chart(EstimationResult result)
    {
        var intervals = result.Methods.Select(row => row.Total?.Plotted(row.Method.Name(), row.Method == result.Basis))
            .OfType<PlottedInterval>()
            .ToList();
        return intervals.Count < 2 ? [] :
        [
            new Figure(
                "The methods side by side",
                IntervalChart.Of(intervals, "People", new("Seen", result.Table.Observed)),
                $"Each row is a method: a dot for its estimate and a line for its {Phrases.IntervalName(result.Level)}. The heavy row is "
                + "the answer. A shorter line is not a better one: a classical interval takes its model and the matching as certain."),
        ];
    }

    public static IEnumerable<Block> Table(EstimationResult result) => result.Methods.Count < 2 ? [] :
    [
        new Table(
            "What each method gives",
            [new("Method"), .. Column.Numbers("Total", Phrases.IntervalName(result.Level)), new("The interval allows for")],
            [
                .. result.Methods.Select(row => new Row(
                    [row.Method.Name(), row.Total.Count(), row.Total.Range(), AllowsFor(row.Method, result)],
                    row.Method == result.Basis)),
            ],
            result.Posteriors.Count > 0 && result.Table.Variables.Count > 0 ? "The Bayesian methods take no account of strata." : null),
    ];

    private static string AllowsFor(EstimationMethod method, EstimationResult result) => method switch
    {
        EstimationMethod.Recommended => Format.List(result.RecommendedAllowances),
        EstimationMethod.Bootstrap when result.Search is not { Method: null } => "chance and the choice of model",
        EstimationMethod.Graphs => "chance and the choice of graph",
        EstimationMethod.LatentClasses => "chance and unseen groups",
        EstimationMethod.AicAverage => "chance, averaged over the models",
        _ => "chance alone",
    };
}
