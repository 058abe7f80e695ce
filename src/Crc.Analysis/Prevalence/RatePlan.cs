using Crc.Analysis.Tables;

namespace Crc.Analysis.Prevalence;

/// <summary>The populations of <see cref="RateOptions"/>, matched to a capture table.</summary>
internal sealed record RatePlan(Denominators Population, StandardPopulation Standard, int? Per)
{
    /// <returns>Null when there is no population, or it is not divided in a way that shows the subgroup.</returns>
    public static Outcome<RatePlan>? Create(CaptureTable table, RateOptions options, IReadOnlyList<Restriction> subgroup)
    {
        if (options.Population is null || Denominators.Restrict(options.Population, subgroup) is not { } residents)
        {
            return null;
        }

        var population = Denominators.Match(table, residents);
        var standard = options.Standard is null ? StandardPopulation.European2013 : StandardPopulation.FromTable(options.Standard);
        return (population.Refusal ?? standard.Refusal) is { } refusal
            ? refusal
            : new RatePlan(population.Value, standard.Value, options.Per);
    }
}
