using Crc.Analysis.LogLinear;

namespace Crc.Analysis.Fitting;

/// <summary>What the models of an analysis were made to assume.</summary>
internal abstract record ModelNote : Note
{
    public sealed record PeriodModels : ModelNote;

    public sealed record Forced(string Formula) : ModelNote;

    public sealed record StructuralZeros(IReadOnlyList<string> Rules) : ModelNote;

    public sealed record HeterogeneityTerm(Heterogeneity Kind) : ModelNote;
}
