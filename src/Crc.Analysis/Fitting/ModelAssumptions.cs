using Crc.Analysis.LogLinear;

namespace Crc.Analysis.Fitting;

/// <summary>What every log-linear model of an analysis is made to assume.</summary>
internal sealed record ModelAssumptions
{
    public static ModelAssumptions None { get; } = new();

    /// <summary>A formula whose terms every model must have.</summary>
    public string? Forced { get; init; }

    public Heterogeneity? Heterogeneity { get; init; }

    /// <summary>Rules in the notation of <see cref="LogLinear.StructuralZeros"/>.</summary>
    public IReadOnlyList<string> StructuralZeros { get; init; } = [];

    /// <summary>Whether each stratum gets a model of its own, in place of one joint model.</summary>
    public bool SeparateStrata { get; init; }

    /// <summary>Whether a term is forced or added, or a cell is ruled out.</summary>
    public bool ConstrainsModels() => !string.IsNullOrWhiteSpace(Forced) || Heterogeneity is not null || StructuralZeros.Count > 0;

    public IEnumerable<Note> Describe()
    {
        if (!string.IsNullOrWhiteSpace(Forced))
        {
            yield return new ModelNote.Forced(Forced);
        }

        if (StructuralZeros.Count > 0)
        {
            yield return new ModelNote.StructuralZeros(StructuralZeros);
        }

        if (Heterogeneity is { } heterogeneity)
        {
            yield return new ModelNote.HeterogeneityTerm(heterogeneity);
        }
    }
}
