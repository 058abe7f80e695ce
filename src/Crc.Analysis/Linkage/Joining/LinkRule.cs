namespace Crc.Analysis.Linkage.Joining;

/// <summary>Why two records were joined, the strongest reason first. Stored by name.</summary>
internal enum LinkRule
{
    Reviewer,
    Exact,
    OneApart,
    DayAndMonthTransposed,
    NamesSwapped,
    SameSound,
    Alias,
    NameVariant,
    PartOfName,
    SingleName,
    SameYear,
    OptionalBlank,

    /// <summary>No rule covers the pair, but the evidence as a whole favours one person.</summary>
    WeightOfEvidence,
}
