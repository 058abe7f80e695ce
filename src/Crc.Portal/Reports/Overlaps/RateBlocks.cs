using Crc.Analysis.Disclosure;
using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.Prevalence;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Methods;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Overlaps;

/// <summary>The estimate by stratum, and as prevalence.</summary>
internal static class RateBlocks
{
    /// <summary>Nobody reads a longer table of strata. Each variable still has its own, and the export has them all.</summary>
    public const int MaxStrataListed = 100;

    public static IEnumerable<Block> Chart(EstimationResult result) =>
        GroupBlocks.For(result).Chart(GroupTable.ListAll(result), result.Prevalence?.Overall.Corrected);

    public static IEnumerable<Block> Tables(EstimationResult result) =>
        [.. GroupBlocks.For(result).Tabulate(GroupTable.ListByVariable(result)), .. ListStrata(result), .. ListRates(result)];

    public static string DescribeStandard(StandardKind? standard) => standard == StandardKind.European2013
        ? T("Standardised directly to the European Standard Population 2013, over the ages that the population table covers.")
        : T("Standardised directly to the study's own standard population, over the ages that the population table covers.");

    /// <summary>Strata get a table of their own if they cross two variables, have their own models, or were saved without groups.</summary>
    private static IEnumerable<Block> ListStrata(EstimationResult result)
    {
        var strata = result.Strata.Count;
        var areGroups = result.Groups.CountBy(group => group.Variable).Any(variable => variable.Value == strata);
        if (strata == 0 || (areGroups && result.Search is not null))
        {
            yield break;
        }

        yield return strata <= MaxStrataListed || result.Groups.Count == 0
            ? TabulateStrata(result, isRepeated: areGroups)
            : new Paragraph(T($"The export has the estimate for each of the {strata:N0} strata."), ParagraphStyle.Note);
    }

    private static IEnumerable<Block> ListRates(EstimationResult result)
    {
        if (result.Prevalence is not { } prevalence)
        {
            yield break;
        }

        var meaning = T("Crude prevalence counts the people seen; corrected prevalence adds those estimated to be on no list.");
        yield return TabulateRates(
            T($"Prevalence per {prevalence.Per:N0}"),
            [.. result.GetAreas().Count > 0 ? [] : prevalence.Groups, prevalence.Overall],
            result,
            Sentences(meaning, prevalence.Note?.InWords()));
        if (prevalence.Standardised.Count > 0)
        {
            var standard = DescribeStandard(prevalence.Standard);
            var table = TabulateRates(T($"Age-standardised prevalence per {prevalence.Per:N0}"), prevalence.Standardised, result, standard);
            yield return table with { Terms = [GlossaryTerm.StandardisedRate] };
        }
    }

    private static Table TabulateStrata(EstimationResult result, bool isRepeated)
    {
        var areSeparate = result.Search is null;
        Row CreateRow(string name, long observed, Estimate? total, string model) => new(
        [
            name,
            Cell.Count(observed),
            Cell.Count(total?.Value - observed),
            GroupBlocks.ToCell(total, observed, result.Total is not null),
            Cell.Range(total),
            .. areSeparate ? [model] : Array.Empty<Cell>(),
        ]);

        var strata = result.Strata.Select(stratum => CreateRow(
            EstimationWording.NameGroup(stratum.Levels),
            stratum.Observed,
            stratum.Total,
            model: stratum.Model?.Name() ?? stratum.Reason?.InWords() ?? Format.Missing));
        return new(
            isRepeated ? T("Each stratum's own model") : T($"The estimate by {ListVariables(result.Table.Variables)}"),
            [
                new(T("Stratum")),
                .. Column.Numbers(T("Seen"), T("On no list"), T("Total"), result.IntervalName().AsHeading()),
                .. areSeparate ? [new(T("Model"))] : Array.Empty<Column>(),
            ],
            [.. strata, CreateRow(T("All"), result.Table.Observed, result.Total, model: "") with { IsEmphasised = true }],
            Sentences(
                MethodPresenter.For(result.Headline).DescribeStratumIntervals(areSeparate),
                areSeparate && result.Headline.GetIntervalKind() == IntervalKind.Credible ? T("The models are the classical ones.") : null))
        {
            Terms = [GlossaryTerm.Stratum, GlossaryTerm.ConfidenceInterval],
        };
    }

    private static Table TabulateRates(string caption, IReadOnlyList<GroupRate> groups, EstimationResult result, string note)
    {
        var per = result.Prevalence!.Per;
        Row CreateRow(GroupRate group) => new(
            [
                EstimationWording.NameGroup(group.Levels) + (group.OmitsThinStrata ? " †" : ""),
                Cell.Count(group.Population),
                Cell.Count(group.Observed),
                Cell.Figure(per * group.Crude.Value),
                group.Crude.Times(per).FigureRange(),
                Cell.Figure(per * group.Corrected?.Value) with { WhenMissing = result.Total is null ? Phrases.NoEstimate : T("Too thin") },
                (group.Corrected?.Times(per)).FigureRange(),
            ],
            IsEmphasised: groups.Count > 1 && group.Levels.Count == 0);

        var omission = groups.Any(group => group.OmitsThinStrata)
            ? T("† The corrected rate omits the hidden people of strata too thin to estimate.")
            : null;
        return new(
            caption,
            [
                new(T("Group")),
                .. Column.Numbers(T("Population"), T("Seen")),
                .. Column.Numbers(T("Crude"), Phrases.IntervalName(result.Level).AsHeading()),
                .. Column.Numbers(T("Corrected"), result.IntervalName().AsHeading()),
            ],
            [.. groups.Select(CreateRow)],
            Sentences(note, omission))
        {
            Terms = [GlossaryTerm.Prevalence, GlossaryTerm.ConfidenceInterval],
        };
    }
}
