using Crc.Analysis.Intervals;
using Crc.Analysis.Pooling;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Pooling;

/// <summary>The forest plot and the table of one pool, from its figures as an edition gives them.</summary>
/// <param name="Seen">Null if it is not known, or may not be shown.</param>
internal sealed record PoolBlocks(IReadOnlyList<WeightedEstimate> Parts, Estimate Total, double Level, long? Seen)
{
    /// <summary>Beyond this multiple of the highest limit among the estimates, the pooled interval runs off the plot.</summary>
    private const double MaxReach = 2;

    /// <summary>Weights are worked out from exact figures, so a protected edition has none.</summary>
    public bool ShowsWeights { get; init; } = true;

    public static PoolBlocks FromPool(Pool pool, double level) => new(pool.Parts, pool.GetTotal(), level, pool.Seen);

    public Figure Plot(string caption)
    {
        var reach = MaxReach * Parts.Max(part => part.Estimate.Total.Upper);
        var pooled = new PlottedInterval(T("Pooled"), Total.Value, Total.Lower, Total.Upper <= reach ? Total.Upper : null, IsChosen: true);
        return new(
            caption,
            Phrases.PlotTotals([.. Parts.Select(part => part.Estimate.Total.Plotted(part.Estimate.Source)), pooled], Seen),
            T($"""
                A forest plot. Each dot is an estimate, and its line is its interval. The heavy one is the pooled figure, {Total.Count()}
                ({Total.Range()}). Lines that do not overlap are a sign that the methods measure different things.
                """));
    }

    public Table Tabulate(string caption)
    {
        var showsLevels = Parts.Any(part => part.Estimate.Level != Level);
        Cell[] ToCells(string name, Estimate total, double level, double weight) =>
        [
            name,
            total.ToCell(),
            Cell.Range(total),
            .. showsLevels ? [Cell.Percent(level, level * 100 % 1 is > 0.01 and < 0.99 ? 1 : 0)] : Array.Empty<Cell>(),
            .. ShowsWeights ? [Cell.Percent(weight)] : Array.Empty<Cell>(),
        ];

        string?[] headers =
        [
            T("Total"),
            showsLevels ? T("Interval") : Phrases.IntervalName(Level, kind: null).AsHeading(),
            showsLevels ? T("Confidence level") : null,
            ShowsWeights ? T("Weight") : null,
        ];
        var rows = Parts.Select(part => new Row(ToCells(part.Estimate.Source, part.Estimate.Total, part.Estimate.Level, part.Weight)));
        return new(
            caption,
            [new(T("Source")), .. Column.Numbers(headers.OfType<string>())],
            [.. rows, new(ToCells(T("Pooled"), Total, Level, 1), IsEmphasised: true)]);
    }
}
