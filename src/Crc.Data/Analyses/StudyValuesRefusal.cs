using Crc.Analysis;

namespace Crc.Data.Analyses;

/// <summary>Why values of an area or category cannot be merged, renamed or restored.</summary>
internal abstract record StudyValuesRefusal : Refusal
{
    public sealed record NothingChosen : StudyValuesRefusal;

    public sealed record NoName : StudyValuesRefusal;

    public sealed record SameName : StudyValuesRefusal;

    /// <summary>The values are no longer those that the page showed.</summary>
    public sealed record ConcurrentChange : StudyValuesRefusal;
}
