using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage;

/// <summary>What decides that two records are one person.</summary>
/// <remarks>Stored by name.</remarks>
public enum LinkageMethod
{
    /// <summary>The weight of evidence under a Fellegi-Sunter model, which is fitted to the lists themselves.</summary>
    Probabilistic,

    /// <summary>Exact agreement, or one of a fixed set of rules that each forgive a clerical slip.</summary>
    Rules,

    /// <summary>Exact agreement of the identifiers.</summary>
    Exact,
}

/// <summary>An agency's records. Names are distinct within a linkage.</summary>
internal sealed record NamedList(string Name, IReadOnlyList<PersonRecord> Records);

/// <summary>Where a record is in <see cref="LinkageRequest.Lists"/>.</summary>
internal readonly record struct RecordPosition(int List, int Index);

/// <summary>A reviewer's decision on two records. Where rulings contradict each other, "different people" holds.</summary>
internal readonly record struct Ruling(RecordPosition First, RecordPosition Second, bool SamePerson);

internal sealed record LinkageRequest(IReadOnlyList<NamedList> Lists, IdentifierScheme Scheme, LinkageMethod Method)
{
    public const int MaxLists = 50;

    public IReadOnlyList<Ruling> Rulings { get; init; } = [];

    /// <summary>Whether like pairs are pooled for EM, and faint near misses thinned. If null, that is done when pairs are many.</summary>
    public bool? PoolsPairs { get; init; }

    public PersonRecord this[RecordPosition position] => Lists[position.List].Records[position.Index];
}
