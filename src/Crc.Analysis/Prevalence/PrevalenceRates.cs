using Crc.Analysis.Intervals;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Prevalence;

/// <summary>Divides the people seen, and the people estimated, by the population.</summary>
/// <param name="isEstimated">For each stratum, false if it is too thin to estimate.</param>
/// <param name="totalOf">Null when there is no estimate at all.</param>
internal sealed class PrevalenceRates(
    CaptureTable table,
    Denominators population,
    IReadOnlyList<bool> isEstimated,
    WeightedTotal? totalOf,
    Confidence confidence)
{
    private readonly long[] observed = [.. table.Strata.Select(stratum => stratum.Counts.Sum())];
    private readonly int[] variables = [.. Enumerable.Range(0, table.Variables.Count)];

    public PrevalenceResult Compute(Estimate? headline, StandardPopulation standard)
    {
        var crude = confidence.Proportion(table.Observed, population.Total);
        var overall = new GroupRate([], population.Total, table.Observed, crude, headline?.Times(1 / population.Total))
        {
            OmitsThinStrata = headline is not null && isEstimated.Contains(false),
        };
        if (variables.Length == 0 || population.StratumProblem is not null)
        {
            return new(overall, Groups: [], Standardised: [], Standard: null, variables.Length == 0 ? null : population.StratumProblem);
        }

        IEnumerable<int[]> margins = variables.Length > 1 ? variables.Select(variable => new[] { variable }) : [];
        List<GroupRate> groups = [.. margins.Prepend(variables).SelectMany(by => table.GroupStrata(by).Select(strata => Rate(strata, by)))];
        var age = table.Variables.ToList().FindIndex(AgeBand.IsVariable);
        if (age < 0)
        {
            return new(overall, groups, Standardised: [], Standard: null, Note: null);
        }

        if (table.LevelsOf(age).Any(level => standard.WeightOf(population.Ages(age, level)) <= 0))
        {
            return new(overall, groups, Standardised: [], Standard: null, new RateNote.AgesOutsideStandard(standard.Kind));
        }

        var standardised = variables.Where(variable => variable != age).Select(variable => new[] { variable }).Prepend([])
            .SelectMany(by => table.GroupStrata(by).Select(strata => Standardised(strata, by, age, standard)));
        return new(overall, groups, [.. standardised], standard.Kind, Note: null);
    }

    private GroupRate Rate(int[] strata, int[] by)
    {
        var people = population.Count(table.Strata[strata[0]], by);
        var rate = Group(strata, by, confidence.Proportion(Seen(strata), people), _ => 1 / people);
        return rate with { IsStratum = by.Length == variables.Length };
    }

    /// <summary>
    /// Direct standardisation: each age band's rate, weighted by its share of the standard at the ages that the population covers.
    /// </summary>
    private GroupRate Standardised(int[] strata, int[] by, int age, StandardPopulation standard)
    {
        var allAges = standard.WeightOf(population.Ages(age));
        var bands = strata.GroupBy(stratum => table.Strata[stratum].Levels[age]).ToDictionary(band => band.Key, band => new
        {
            Seen = Seen(band),
            People = population.Count(table.Strata[band.First()], [.. by, age]),
            Share = standard.WeightOf(population.Ages(age, band.Key)) / allAges,
        });
        var crude = Estimate.Sum([.. bands.Values.Select(band => confidence.Proportion(band.Seen, band.People).Times(band.Share))]);
        return Group(strata, by, crude, stratum => bands[table.Strata[stratum].Levels[age]] is var band ? band.Share / band.People : 0);
    }

    private GroupRate Group(int[] strata, int[] by, Estimate crude, Func<int, double> weightOf)
    {
        var first = table.Strata[strata[0]];
        var estimated = strata.Count(stratum => isEstimated[stratum]);
        var corrected = estimated == 0
            ? null
            : totalOf?.Invoke([.. observed.Select((_, stratum) => strata.Contains(stratum) ? weightOf(stratum) : 0)]);
        string[] levels = [.. by.Select(variable => first.Levels[variable])];
        return new(levels, population.Count(first, by), Seen(strata), crude, corrected)
        {
            OmitsThinStrata = estimated > 0 && estimated < strata.Length,
        };
    }

    private long Seen(IEnumerable<int> strata) => strata.Sum(stratum => observed[stratum]);
}
