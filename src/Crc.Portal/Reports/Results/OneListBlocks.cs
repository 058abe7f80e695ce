using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.Prevalence;
using Crc.Analysis.SingleList;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Results;

/// <summary>The methods that need only one list: repeated contacts, and the multiplier.</summary>
internal static class OneListBlocks
{
    public static KeyFigures Figures(string knownAs, long known, Headline? headline, double? population)
    {
        List<KeyFigure> figures = [new(knownAs, Format.Count(known))];
        if (headline is { Total: var total })
        {
            figures.Add(new("Estimated total", total.Count(), total.Range()));
            if (population is { } people && PrevalenceResult.ScaleFor(total.Value / people) is var per)
            {
                figures.Add(SummaryBlocks.Prevalence(total.Times(1 / people), per));
            }
        }

        return new(figures);
    }

    public static IEnumerable<Block> AbovePopulation(Headline? headline, double? population) => headline?.Total.Value > population
        ? [new Callout($"The estimate is above the whole population of {Format.Count(population)}, which is impossible.")]
        : [];

    public static IEnumerable<Block> Chart(SingleListResult result) => result.Headline is null ? [] :
    [
        new Figure(
            "What each estimator gives",
            IntervalChart.Of(
                [.. Estimators(result).Select(row => row.Total?.Plotted(row.Name, row.IsHeadline)).OfType<PlottedInterval>()],
                "People",
                new("Seen", result.Observed)),
            $"A dot marks each estimate and a line its {Phrases.IntervalName(result.Level)}. When the Poisson estimate is well below the "
            + "other two, some people make contact more readily than others."),
    ];

    public static Table Estimates(SingleListResult result) => new(
        "Estimates from repeated contacts",
        [new("Estimator"), Column.Number("Total"), Column.Number(Phrases.IntervalName(result.Level))],
        [.. Estimators(result).Select(row => new Row([row.Name, row.Total.Count(), row.Total.Range()], row.IsHeadline))],
        "The Poisson estimate takes everyone to be equally likely to make contact. The other two use only the people seen once or twice, "
        + "who are most like those never seen.");

    public static Table Frequencies(SingleListResult result) => new(
        "People by number of contacts",
        [new("Contacts"), Column.Number("People"), Column.Number("Poisson expects")],
        [
            .. result.Fit?.Classes.Select(group => new Row(
                [$"{group.Contacts}{(group.OrMore ? " or more" : "")}", Format.Count(group.Observed), Format.Number(group.Expected, 1)]))
                ?? [new(["1", Format.Count(result.Observed), Format.Missing])],
        ],
        result.Fit is { P: { } p } fit
            ? $"Goodness of fit: chi-square {Format.Number(fit.ChiSquare, 2)} on {fit.Df} df, p {(p < 0.001 ? "" : "= ")}{Format.PValue(p)}."
            : "There are too few classes to test the fit.");

    public static Paragraph Method(Multiplier multiplier) => new(
        $"The estimate is from the multiplier method: a benchmark of {Format.People(multiplier.Benchmark)} divided by a rate of "
        + $"{Format.Figure(100 * multiplier.Rate.Value)}% ({multiplier.Rate.Times(100).FigureRange()}%), whose limits give the interval. "
        + $"Sources: {multiplier.Source}");

    private static IEnumerable<(string Name, Estimate? Total, bool IsHeadline)> Estimators(SingleListResult result)
    {
        (string Name, Estimate? Total)[] rows =
            [("Zero-truncated Poisson", result.Poisson), ("Zelterman", result.Zelterman), ("Chao", result.Chao)];
        return rows.Select(row => (row.Name, row.Total, row.Total is not null && row.Total == result.Headline?.Total));
    }
}
