using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Estimation;

/// <param name="Value">Null for −∞: the term's overlap is empty.</param>
/// <param name="OddsRatio">For an interaction that involves a list.</param>
/// <param name="Meaning">A sentence on the direction of such an interaction.</param>
internal sealed record ParameterEstimate(
    string Name,
    double? Value,
    double? StandardError,
    Estimate? OddsRatio = null,
    string? Meaning = null)
{
    public static IReadOnlyList<ParameterEstimate> All(FittedModel model, Confidence confidence)
    {
        var (table, information) = (model.Score.Table.Source, model.Information());
        ParameterEstimate Estimated(Column column, int index)
        {
            var unit = new double[model.Coefficients.Length];
            unit[index] = 1;
            var (value, error) = (model.Coefficients[index], Math.Sqrt(information.InverseForm(unit)));
            var parameter = new ParameterEstimate(NameOf(column, table), value, error);
            if (column is not TermColumn { Terms: [{ Order: > 1, Lists: > 0 }, ..] } interaction)
            {
                return parameter;
            }

            var ratio = Estimate.Of(Math.Exp(value), confidence.Wald(0, Math.Exp(value), error));
            var doubt = ratio.Lower < 1 && !(ratio.Upper < 1) ? " The interval includes 1, so this may be chance." : "";
            return parameter with { OddsRatio = ratio, Meaning = Direction(interaction, ratio.Value, model) + doubt };
        }

        return
        [
            .. model.Layout.Design.Columns.Select(Estimated),
            .. model.Layout.Empty.Select(column => new ParameterEstimate(
                NameOf(column, table), null, null, null, $"Nobody is in {NameOf(column, table)}, so those cells are fixed at zero.")),
        ];
    }

    private static string NameOf(Column column, CaptureTable table)
    {
        if (column is not TermColumn { Terms: var terms } termColumn)
        {
            return ((HeterogeneityColumn)column).Name;
        }

        string[] names = [.. terms.Select(term => string.Join(':', table.ListsIn(term.Lists).Concat(LevelsOf(termColumn, table))))];
        return names is [var name] ? name.Length > 0 ? name : "Intercept" : $"same({string.Join(", ", names)})";
    }

    private static IEnumerable<string> LevelsOf(TermColumn column, CaptureTable table) =>
        Bits.Of(column.Terms[0].Variables).Select(index => $"{table.Variables[index]} {table.Strata[column.Strata[0]].Levels[index]}");

    private static string Direction(TermColumn column, double ratio, FittedModel model)
    {
        var (table, term) = (model.Score.Table.Source, column.Terms[0]);
        var (lists, times) = (table.ListsIn(term.Lists), OldFormat.Figure(ratio));
        var tied = column.Terms.Length > 1 ? ", and likewise for the terms tied to this one" : "";
        var within = model.Score.Formula.AllTerms().Any(other => other != term && other.Contains(term))
            ? " A higher term changes this for some people."
            : "";
        return (lists.Count, term.Order) switch
        {
            (2, 2) => $"People on {lists[0]} are {(ratio > 1 ? "more" : "less")} likely than others to be on {lists[1]} "
                + $"({times} times the odds){tied}. Ignoring that tends to make the estimate too {(ratio > 1 ? "low" : "high")}.{within}",
            (1, 2) => $"People with {LevelsOf(column, table).Single()} are {(ratio > 1 ? "more" : "less")} likely to be on {lists[0]} "
                + $"than the reference group ({times} times the odds){tied}.{within}",
            _ => $"{OldFormat.List(lists.Concat(LevelsOf(column, table)))} go together {(ratio > 1 ? "more" : "less")} often than the "
                + $"lower terms explain (by a factor of {times}){tied}.",
        };
    }
}
