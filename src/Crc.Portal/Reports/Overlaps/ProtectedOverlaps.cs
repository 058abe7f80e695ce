using Crc.Analysis.Disclosure;
using Crc.Analysis.Prevalence;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Overlaps;

/// <summary>The tables of lists, groups and models in a protected edition.</summary>
internal sealed class ProtectedOverlaps(ProtectedResult result, double level)
{
    private readonly ProtectedTable table = result.Table;

    public Table Coverage() => new(
        T("How much each list covers"),
        [new(T("List")), .. Column.Numbers(T("People"), T("Share of those seen"), T("Share of the estimated total"))],
        [.. table.AsPrinted.Lists.Select((name, list) => CreateListRow(name, table.SizeOf(list)))],
        T("The shares are worked out from the rounded figures."));

    public IEnumerable<Block> Rates(GroupBlocks groups, StandardKind? standard) =>
    [
        .. groups.Tabulate(result.Groups.Where((each, index) => index == 0 || !IsTooLong(each))),
        .. result.Standardised.Count == 0 ? [] : new[] { TabulateStandardised(groups, standard) },
    ];

    /// <param name="areBeside">Whether the estimate comes from another method than these models.</param>
    public IEnumerable<Block> Models(bool areBeside)
    {
        if (result.Models.Count > 1)
        {
            yield return PlotModels();
        }

        if (result.Models.Count > 0)
        {
            var models = TabulateModels();
            var comparison = T("The study's estimate does not rest on any one of these classical models. They are shown for comparison.");
            yield return areBeside ? models with { Note = Sentences(comparison, models.Note) } : models;
        }
    }

    private static bool IsTooLong(GroupTable groups) => groups is { Variables.Count: > 1, Groups.Count: > RateBlocks.MaxStrataListed };

    private static Row CreateModelRow(ProtectedModel model, int rank) => new(
        [
            model.Model?.Name() ?? T("Each stratum's own, added up"),
            Cell.Number(model.Deviance, model.Decimals),
            Cell.Count(model.Df),
            model.Fits switch { true => T("Yes"), false => T("No"), null => T("Untestable") },
            Cell.Count(model.Total?.Value),
            Cell.Range(model.Total),
        ],
        IsEmphasised: rank == 0);

    private Table TabulateStandardised(GroupBlocks groups, StandardKind? standard)
    {
        Row CreateRow(StandardisedRate group)
        {
            var rate = group.Rate.Times(groups.Per);
            var name = EstimationWording.NameGroup(group.Levels);
            return new([name, new NumberCell(rate.Value, groups.Write), Cell.Range(rate, groups.Write)]);
        }

        return new(
            T($"Age-standardised prevalence per {groups.Per:N0}"),
            [new(T("Group")), .. Column.Numbers(T($"Per {groups.Per:N0}"), groups.IntervalName.AsHeading())],
            [.. result.Standardised.Select(CreateRow)],
            RateBlocks.DescribeStandard(standard))
        {
            Terms = [GlossaryTerm.StandardisedRate],
        };
    }

    private Figure PlotModels()
    {
        var totals = result.Models.Select((model, rank) => model.Total!.Plotted(model.Model!.ShortName(), isChosen: rank == 0));
        return new(
            T("The leading models' estimates"),
            Phrases.PlotTotals(totals, table.Observed),
            T("A dot is a model's estimate, and its line the deviance interval. The heavy one is the chosen model."));
    }

    private Table TabulateModels() => new(
        result.Models.Count > 1 ? T("The leading log-linear models") : T("The chosen log-linear model"),
        [new(T("Model")), .. Column.Numbers(T("Deviance"), T("df"), T("Fits"), T("Total"), T("Deviance interval"))],
        [.. result.Models.Select(CreateModelRow)],
        T($"""
            A*B means that being on A and being on B depend on each other. The deviance tests the goodness of fit: a model fits if p is at
            least 0.05. The deviance interval is a {Phrases.IntervalName(level)}. The models were fitted to the exact counts, and their
            figures are rounded; the study team's edition has every model.
            """))
    {
        Terms =
        [
            GlossaryTerm.Model, GlossaryTerm.Interaction, GlossaryTerm.GoodnessOfFit, GlossaryTerm.Deviance, GlossaryTerm.DegreesOfFreedom,
            GlossaryTerm.PValue, GlossaryTerm.LikelihoodIntervals,
        ],
    };

    private Row CreateListRow(string list, double? people) => people is null
        ? new([list, Cell.Hidden, Cell.Hidden, Cell.Hidden])
        : new([list, Cell.Count(people), Cell.Percent(people / table.Observed), Cell.Percent(people / result.Total.Value)]);
}
