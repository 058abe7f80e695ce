using Crc.Analysis.Disclosure;
using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Tables;
using Crc.Portal.Features.Analyses.Blocks;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Writing;

/// <summary>The tables of lists, models and strata in a protected edition, worked out from printed figures alone.</summary>
internal sealed class ProtectedOverlaps(ProtectedResult result, double level)
{
    private readonly ProtectedTable table = result.Table;
    private readonly CaptureTable printed = result.Table.AsPrinted;

    public Table Coverage() => new(
        "How much each list covers",
        [new("List"), .. Phrases.Numbers("People", "Share of those seen", "Share of the estimated total")],
        [.. printed.Lists.Select((name, list) => Coverage(name, table.OnAllOf(1 << list)))]);

    public Table Pairs() => new(
        "Estimates from each pair of lists",
        [new("Lists"), .. Phrases.Numbers("On both", "Chapman", Phrases.IntervalName(level))],
        [.. Bits.Pairs(printed.Lists.Count).Select(Pair)],
        "Each row takes its two lists to be independent, and is worked out from the rounded counts.");

    public IEnumerable<Block> Models()
    {
        var models = result.Models.Where(model => model.Total is not null).ToList();
        if (models.Count < 2 && printed.Lists.Count == 2)
        {
            yield break;
        }

        if (table.HidesAny && models.Count > 0)
        {
            yield return new Callout(
                "Exact deviances would give the hidden counts back. These models are therefore refitted to the table as it is printed, "
                + $"with {table.Protection.StandIn} for each {Format.Hidden}. They show how much the choice of model matters, and "
                + "they differ somewhat from the study's estimate, which is from the true counts.",
                CalloutKind.Information);
        }

        if (models.Count > 0)
        {
            var seen = table.Observed is { } observed ? new ReferenceLine("People seen", observed) : null;
            yield return new Figure(
                "The leading models' estimates",
                IntervalChart.Of([.. models.Select(model => Estimate(model).Plotted(model.ShortName(), IsChosen(model)))], "People", seen),
                "A dot is a model's estimate, and its line the deviance interval. The heavy one is the chosen model.");
            yield return new Table(
                "The leading models",
                [new("Model"), .. Phrases.Numbers("Deviance", "df", "p", "AIC", "SIC", "Total", "Deviance interval")],
                [.. models.Select(RowOf)],
                "A smaller AIC or SIC is better. A p below 0.05 means that the model does not fit.");
        }
    }

    public IEnumerable<Block> Strata(PrevalenceResult? prevalence)
    {
        if (result.Strata.Count == 0)
        {
            yield break;
        }

        var residents = prevalence?.Groups
            .Where(group => group.IsStratum)
            .ToDictionary(group => group.Label, group => group.Population) ?? [];
        var per = prevalence?.Per ?? 0;
        Row RowOf(Stratum stratum, int index)
        {
            var (name, total) = (string.Join(", ", stratum.Levels), result.Strata[index]);
            string[] estimate = total is null ? [Format.Hidden, Format.Hidden] : [total.Count(), total.Range()];
            var rate = residents.GetValueOrDefault(name) is > 0 and var people && total is not null
                ? Wording.Figure(per * total.Value / people)
                : Format.Missing;
            return new([name, Format.Protected(table.ObservedIn(index)), .. estimate, .. residents.Count == 0 ? [] : new[] { rate }]);
        }

        string[] headers =
            ["Seen", "Total", Phrases.IntervalName(level), .. residents.Count == 0 ? [] : new[] { $"Per {Format.Count(per)}" }];
        yield return new Table(
            $"The estimate by {Format.List(printed.Variables)}",
            [new("Group"), .. Phrases.Numbers(headers)],
            [.. printed.Strata.Select(RowOf)],
            $"{Format.Hidden} Not given, because it could reveal a hidden count, or the group is too small to estimate.");
    }

    private static Estimate Estimate(ModelResult model) =>
        Protection.Round(Analysis.Intervals.Estimate.Of(model.Total!.Value, model.DevianceInterval ?? model.WaldInterval!));

    private Row Coverage(string list, double? people) => people is null
        ? new([list, Format.Hidden, Format.Hidden, Format.Hidden])
        : new([list, Format.Count(people), Format.Percent(people / table.Observed), Format.Percent(people / result.Total.Value)]);

    private bool IsChosen(ModelResult model) => model.Formula == result.ChosenModel;

    private Row RowOf(ModelResult model) => new(
        [
            model.Name(), Format.Number(model.Deviance, 3), $"{model.Df}", Phrases.P(model.P), Format.Number(model.Aic, 1),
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
