using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Histories;

/// <summary>The stratum variable on which a person's records disagreed.</summary>
internal abstract record DisputedVariable : Message
{
    /// <summary>Sex, age or area.</summary>
    public sealed record Standard(Field Field) : DisputedVariable;

    /// <summary>A column that the study named itself.</summary>
    public sealed record Category(string Name) : DisputedVariable;

    public sealed record Verbatim(string Text) : DisputedVariable, IVerbatim;
}
