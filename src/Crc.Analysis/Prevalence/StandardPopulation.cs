using Crc.Analysis.Tables;

namespace Crc.Analysis.Prevalence;

/// <summary>Stored by name.</summary>
internal enum StandardKind
{
    European2013,

    /// <summary>One that the study uploaded.</summary>
    Own,
}

/// <summary>The age structure to which rates are standardised.</summary>
internal sealed class StandardPopulation(StandardKind kind, IReadOnlyList<(AgeBand Ages, double People)> bands)
{
    /// <summary>Eurostat (2013), Revision of the European Standard Population: age 0, 1–4, five-year bands, and 95 and over.</summary>
    public static StandardPopulation European2013 { get; } = new(
        StandardKind.European2013,
        [
            (new(0, 0), 1000),
            (new(1, 4), 4000),
            .. new double[] { 5500, 5500, 5500, 6000, 6000, 6500, 7000, 7000, 7000, 7000, 6500, 6000, 5500, 5000, 4000, 2500, 1500, 800 }
                .Select((people, band) => (new AgeBand(5 * (band + 1), (5 * (band + 1)) + 4), people)),
            (new(95, AgeBand.Oldest), 200),
        ]);

    public StandardKind Kind => kind;

    public static Outcome<StandardPopulation> FromTable(PopulationTable table)
    {
        var column = table.Variables.ToList().FindIndex(AgeBand.IsVariable);
        if (column < 0 || table.Total() <= 0)
        {
            return new RateRefusal.StandardHasNoAges();
        }

        return table.Groups.FirstOrDefault(group => AgeBand.Parse(group.Levels[column]) is null) is { } unreadable
            ? new RateRefusal.StandardHasUnreadableAge(unreadable.Levels[column])
            : new StandardPopulation(
                StandardKind.Own,
                [.. table.Groups.Select(group => (AgeBand.Parse(group.Levels[column])!.Value, group.People))]);
    }

    /// <summary>The standard's people in these bands. One of its own bands that they cut is shared by years of age.</summary>
    public double WeightOf(IEnumerable<AgeBand> ages)
    {
        var years = ages.SelectMany(band => Enumerable.Range(band.From, band.Years)).ToHashSet();
        return bands.Sum(band => band.People * Enumerable.Range(band.Ages.From, band.Ages.Years).Count(years.Contains) / band.Ages.Years);
    }
}
