namespace Crc.Analysis.Prevalence;

/// <summary>How an estimate becomes prevalence. Without a population it does not.</summary>
internal sealed record RateOptions
{
    public PopulationTable? Population { get; init; }

    /// <summary>By age. The European Standard Population of 2013 if null.</summary>
    public PopulationTable? Standard { get; init; }

    /// <summary>One of <see cref="PrevalenceResult.Scales"/>. If null, whichever suits the size of the rates.</summary>
    public int? Per { get; init; }

    /// <summary>Why these options are impossible for any table; null if they are not.</summary>
    public Refusal? Check()
    {
        if (Per is { } per && !PrevalenceResult.Scales.Contains(per))
        {
            return new RateRefusal.UnknownScale(PrevalenceResult.Scales);
        }

        return Standard is null ? null : StandardPopulation.FromTable(Standard).Refusal;
    }
}
