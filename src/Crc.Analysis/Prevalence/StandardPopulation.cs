using Crc.Analysis.Tables;

namespace Crc.Analysis.Prevalence;

/// <summary>The age structure to which rates are standardised.</summary>
internal sealed class StandardPopulation(string name, IReadOnlyList<(AgeBand Ages, double People)> bands)
{
    /// <summary>Eurostat (2013), Revision of the European Standard Population: age 0, 1–4, five-year bands, and 95 and over.</summary>
    public static StandardPopulation European2013 { get; } = new(
        "the European Standard Population 2013",
        [
            (new(0, 0), 1000),
            (new(1, 4), 4000),
            .. new double[] { 5500, 5500, 5500, 6000, 6000, 6500, 7000, 7000, 7000, 7000, 6500, 6000, 5500, 5000, 4000, 2500, 1500, 800 }
                .Select((people, band) => (new AgeBand(5 * (band + 1), (5 * (band + 1)) + 4), people)),
            (new(95, AgeBand.Oldest), 200),
        ]);

    public string Name => name;

    public static Outcome<StandardPopulation> Of(PopulationTable table)
    {
        var column = table.Variables.ToList().FindIndex(AgeBand.IsVariable);
        if (column < 0 || table.Total() <= 0)
        {
            return new Refusal("A standard population needs a column headed age, and a count for each age band.");
        }

        return table.Groups.FirstOrDefault(group => AgeBand.Parse(group.Levels[column]) is null) is { } unreadable
            ? new Refusal($"'{unreadable.Levels[column]}' in the standard population is not an age band. Write bands like 0-4 and 85+.")
            : new StandardPopulation(
                "the study's own standard population",
                [.. table.Groups.Select(group => (AgeBand.Parse(group.Levels[column])!.Value, group.People))]);
    }

    /// <summary>The standard's people in these bands. One of its own bands that they cut is shared by years of age.</summary>
    public double WeightOf(IEnumerable<AgeBand> ages)
    {
        var years = ages.SelectMany(band => Enumerable.Range(band.From, band.Years)).ToHashSet();
        return bands.Sum(band => band.People * Enumerable.Range(band.Ages.From, band.Ages.Years).Count(years.Contains) / band.Ages.Years);
    }
}
