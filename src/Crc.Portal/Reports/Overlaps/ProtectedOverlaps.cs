using Crc.Analysis.Disclosure;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Tables;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Overlaps;

/// <summary>The tables of lists and models in a protected edition, worked out from printed figures alone.</summary>
internal sealed class ProtectedOverlaps(ProtectedResult result, double level)
{
    private readonly ProtectedTable table = result.Table;
    private readonly CaptureTable printed = result.Table.AsPrinted;

    public Table Coverage() => new(
        T("How much each list covers"),
        [new(T("List")), .. Column.Numbers(T("People"), T("Share of those seen"), T("Share of the estimated total"))],
        [.. printed.Lists.Select((name, list) => CreateListRow(name, table.SizeOf(list)))]);

    public Table Pairs() => new(
        T("Estimates from each pair of lists"),
        [new(T("Lists")), .. Column.Numbers(T("On both"), T("Chapman"), Phrases.IntervalName(level))],
        [.. CapturePattern.Pairs(printed.Lists.Count).Select(CreatePairRow)],
        T("Each row takes its two lists to be independent, and is worked out from the rounded counts."))
    {
        Terms = [GlossaryTerm.PetersenAndChapman, GlossaryTerm.ConfidenceInterval],
    };

    public IEnumerable<Block> Models()
    {
        if (result.ChosenModel is not null && printed.Lists.Count > 2)
        {
            yield return new Paragraph(T($"The chosen model is {result.ChosenModel}, where A*B means that A and B interact."))
            {
                Terms = [GlossaryTerm.Model, GlossaryTerm.Interaction],
            };
        }

        var models = result.Models.Where(model => model.Total is not null).ToList();
        if (table.HidesAny)
        {
            yield return ExplainRefitting(areShown: models.Count > 0);
        }

        if (models.Count > 1)
        {
            yield return PlotModels(models);
        }

        if (models.Count + result.StratumModels.Count > 0)
        {
            var caption = models.Count > 0 ? T("The leading models") : T("The model of each stratum");
            yield return TabulateModels(caption, [.. models, .. result.StratumModels]);
        }
    }

    private static Estimate RoundTotal(ModelResult model) =>
        Protection.Round(Estimate.Create(model.Total!.Value, model.DevianceInterval ?? model.WaldInterval!));

    private Callout ExplainRefitting(bool areShown)
    {
        var remedy = areShown
            ? T($"""
                These models are therefore refitted to the table as printed, with {table.Protection.StandIn} for each {Format.Hidden}.
                They show how much the choice of model matters. The study's estimate is from the true counts.
                """)
            : T("Only the study team's edition has them.");
        return new(Sentences(T("The models' exact deviances would give hidden counts back."), remedy), CalloutKind.Information)
        {
            Terms = [GlossaryTerm.Deviance],
        };
    }

    private Figure PlotModels(IEnumerable<ModelResult> models) => new(
        T("The leading models' estimates"),
        Phrases.PlotTotals(models.Select(model => RoundTotal(model).Plotted(model.ShortName(), IsChosen(model))), table.Observed),
        T("A dot is a model's estimate, and its line the deviance interval. The heavy one is the chosen model."));

    private Table TabulateModels(string caption, IEnumerable<ModelResult> models) => new(
        caption,
        [new(T("Model")), .. Column.Numbers(T("Deviance"), T("df"), T("p"), T("AIC"), T("BIC"), T("Total"), T("Deviance interval"))],
        [.. models.Select(CreateModelRow)],
        T($"""
            The deviance tests the goodness of fit: a p below 0.05 means that the model does not fit. A smaller AIC or BIC is better. The
            deviance interval is a {Phrases.IntervalName(level)}.
            """))
    {
        Terms =
        [
            GlossaryTerm.Model, GlossaryTerm.GoodnessOfFit, GlossaryTerm.Deviance, GlossaryTerm.DegreesOfFreedom, GlossaryTerm.PValue,
            GlossaryTerm.Aic, GlossaryTerm.Bic, GlossaryTerm.LikelihoodIntervals,
        ],
    };

    private bool IsChosen(ModelResult model) => model.Formula == result.ChosenModel;

    private Row CreateListRow(string list, double? people) => people is null
        ? new([list, Cell.Hidden, Cell.Hidden, Cell.Hidden])
        : new([list, Cell.Count(people), Cell.Percent(people / table.Observed), Cell.Percent(people / result.Total.Value)]);

    private Row CreateModelRow(ModelResult model) => new(
        [
            model.Name(),
            Cell.Number(model.Deviance, 3),
            Cell.Count(model.Df),
            Cell.PValue(model.P),
            Cell.Number(model.Aic, 1),
            Cell.Number(model.Bic, 1),
            RoundTotal(model).ToCell(),
            Cell.Range(RoundTotal(model)),
        ],
        IsChosen(model));

    private Row CreatePairRow(CapturePattern pair)
    {
        var names = printed.ListsIn(pair);
        var both = table.OnAllOf(pair);
        var sizes = pair.Lists.Select(table.SizeOf).ToList();
        if (both is not > 0 || sizes is not [{ } first, { } second])
        {
            var mark = both == 0 ? Cell.Count(null) : Cell.Hidden;
            return new([Format.List(names), Cell.Protected(both), mark, mark]);
        }

        var chapman = Protection.Round(PairEstimate.Compute(names, first, second, both.Value, new Confidence(level)).Chapman);
        return new([Format.List(names), Cell.Count(both), chapman.ToCell(), Cell.Range(chapman)]);
    }
}
