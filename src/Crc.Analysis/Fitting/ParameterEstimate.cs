using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Fitting;

/// <param name="Value">Null for −∞: the term's overlap is empty.</param>
/// <param name="OddsRatio">For an interaction that involves a list.</param>
internal sealed record ParameterEstimate(
    ParameterName Name,
    double? Value,
    double? StandardError,
    Estimate? OddsRatio = null,
    ParameterMeaning? Meaning = null)
{
    public static IReadOnlyList<ParameterEstimate> All(FittedModel model, Confidence confidence)
    {
        var table = model.Score.Table.Source;
        var information = model.Information();
        ParameterEstimate Estimated(Column column, int index)
        {
            var unit = new double[model.Coefficients.Length];
            unit[index] = 1;
            var value = model.Coefficients[index];
            var error = Math.Sqrt(information.InverseForm(unit));
            var parameter = new ParameterEstimate(NameOf(column, table), value, error);
            if (column is not TermColumn { Terms: [{ Order: > 1, Lists: > 0 }, ..] } interaction)
            {
                return parameter;
            }

            var ratio = Estimate.Create(Math.Exp(value), confidence.Wald(0, Math.Exp(value), error));
            return parameter with { OddsRatio = ratio, Meaning = Interpret(interaction, ratio, model) };
        }

        var empty = model.Layout.Empty.Select(column => NameOf(column, table))
            .Select(name => new ParameterEstimate(
                name, Value: null, StandardError: null, Meaning: new ParameterMeaning.EmptyOverlap(name)));
        return [.. model.Layout.Design.Columns.Select(Estimated), .. empty];
    }

    private static ParameterName NameOf(Column column, CaptureTable table)
    {
        if (column is HeterogeneityColumn heterogeneity)
        {
            return new ParameterName.HeterogeneityTerm(heterogeneity.Kind, heterogeneity.MinLists);
        }

        var termColumn = (TermColumn)column;
        string[] names =
            [.. termColumn.Terms.Select(term => string.Join(':', table.ListsIn(new(term.Lists)).Concat(LevelsOf(termColumn, table))))];
        return termColumn.Terms switch
        {
            [{ Order: 0 }] => new ParameterName.Intercept(),
            [_] => new ParameterName.Term(names[0]),
            _ => new ParameterName.Term($"same({string.Join(", ", names)})"),
        };
    }

    private static IEnumerable<string> LevelsOf(TermColumn column, CaptureTable table) =>
        Bits.Members(column.Terms[0].Variables).Select(index => $"{table.Variables[index]} {table.Strata[column.Strata[0]].Levels[index]}");

    private static ParameterMeaning Interpret(TermColumn column, Estimate ratio, FittedModel model)
    {
        var table = model.Score.Table.Source;
        var term = column.Terms[0];
        var lists = table.ListsIn(new(term.Lists));
        var strength = new InteractionStrength(
            ratio.Value,
            MayBeChance: ratio is { Lower: < 1, Upper: null or >= 1 },
            IsTied: column.Terms.Length > 1,
            IsWithinHigherTerm: model.Score.Formula.AllTerms().Any(other => other != term && other.Contains(term)));
        return (lists.Count, term.Order) switch
        {
            (2, 2) => new ParameterMeaning.TwoLists(lists[0], lists[1], strength),
            (1, 2) => new ParameterMeaning.ListAndStratum(lists[0], LevelsOf(column, table).Single(), strength),
            _ => new ParameterMeaning.HigherOrder([.. lists, .. LevelsOf(column, table)], strength),
        };
    }
}
