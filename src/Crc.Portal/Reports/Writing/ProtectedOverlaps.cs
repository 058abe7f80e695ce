using Crc.Analysis.Disclosure;
using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.Tables;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Writing;

/// <summary>The tables of lists and models in a protected edition, worked out from printed figures alone.</summary>
internal sealed class ProtectedOverlaps(ProtectedResult result, double level)
{
    private readonly ProtectedTable table = result.Table;
    private readonly CaptureTable printed = result.Table.AsPrinted;

    public Table Coverage() => new(
        "How much each list covers",
        [new("List"), .. Column.Numbers("People", "Share of those seen", "Share of the estimated total")],
        [.. printed.Lists.Select((name, list) => Coverage(name, table.OnAllOf(1 << list)))]);

    public Table Pairs() => new(
        "Estimates from each pair of lists",
        [new("Lists"), .. Column.Numbers("On both", "Chapman", Phrases.IntervalName(level))],
        [.. Bits.Pairs(printed.Lists.Count).Select(Pair)],
        "Each row takes its two lists to be independent, and is worked out from the rounded counts.");

    public IEnumerable<Block> Models()
    {
        if (result.ChosenModel is not null && printed.Lists.Count > 2)
        {
            yield return new Paragraph($"The chosen model is {result.ChosenModel}, where A*B means that A and B interact.");
        }

        var models = result.Models.Where(model => model.Total is not null).ToList();
        if (table.HidesAny)
        {
            var refitted = $"These models are therefore refitted to the table as printed, with {table.Protection.StandIn} for each "
                + $"{Format.Hidden}. They show how much the choice of model matters. The study's estimate is from the true counts.";
            var remedy = models.Count == 0 ? "Only the study team's edition has them." : refitted;
            yield return new Callout($"The models' exact deviances would give hidden counts back. {remedy}", CalloutKind.Information);
        }

        if (models.Count > 1)
        {
            yield return ModelChart(models);
        }

        if (models.Count + result.StratumModels.Count > 0)
        {
            var caption = models.Count > 0 ? "The leading models" : "The model of each stratum";
            yield return ModelTable(caption, [.. models, .. result.StratumModels]);
        }
    }

    private static Estimate Estimate(ModelResult model) =>
        Protection.Round(Analysis.Intervals.Estimate.Of(model.Total!.Value, model.DevianceInterval ?? model.WaldInterval!));

    private Figure ModelChart(IEnumerable<ModelResult> models) => new(
        "The leading models' estimates",
        IntervalChart.Of(
            [.. models.Select(model => Estimate(model).Plotted(model.ShortName(), IsChosen(model)))],
            "People",
            table.Observed is { } observed ? new ReferenceLine("Seen", observed) : null),
        "A dot is a model's estimate, and its line the deviance interval. The heavy one is the chosen model.");

    private Table ModelTable(string caption, IEnumerable<ModelResult> models) => new(
        caption,
        [new("Model"), .. Column.Numbers("Deviance", "df", "p", "AIC", "SIC", "Total", "Deviance interval")],
        [.. models.Select(RowOf)],
        "A smaller AIC or SIC is better. A p below 0.05 means that the model does not fit.");

    private Row Coverage(string list, double? people) => people is null
        ? new([list, Format.Hidden, Format.Hidden, Format.Hidden])
        : new([list, Format.Count(people), Format.Percent(people / table.Observed), Format.Percent(people / result.Total.Value)]);

    private bool IsChosen(ModelResult model) => model.Formula == result.ChosenModel;

    private Row RowOf(ModelResult model) => new(
        [
            model.Name(), Format.Number(model.Deviance, 3), $"{model.Df}", Format.PValue(model.P), Format.Number(model.Aic, 1),
            Format.Number(model.Sic, 1), Estimate(model).Count(), Estimate(model).Range(),
        ],
        IsChosen(model));

    private Row Pair(int pair)
    {
        var (names, both) = (printed.ListsIn(pair), table.OnAllOf(pair));
        var sizes = Bits.Of(pair).Select(list => table.OnAllOf(1 << list)).ToList();
        if (both is not > 0 || sizes is not [{ } first, { } second])
        {
            var mark = both == 0 ? Format.Missing : Format.Hidden;
            return new([Format.List(names), Format.Protected(both), mark, mark]);
        }

        var two = CaptureTable.Unstratified(names, [0, first - both.Value, second - both.Value, both.Value]);
        var chapman = Protection.Round(PairEstimate.All(two, Confidence.Of(level).Value)[0].Chapman);
        return new([Format.List(names), Format.Count(both), chapman.Count(), chapman.Range()]);
    }
}
