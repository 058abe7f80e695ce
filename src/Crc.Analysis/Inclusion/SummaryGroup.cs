using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Inclusion;

/// <summary>One of the groups into which a summary divides a list's people. Equal groups can be compared between lists.</summary>
internal abstract record SummaryGroup : Message
{
    public sealed record OneSex(Sex Sex) : SummaryGroup;

    /// <param name="MaxAge">Null for the oldest band.</param>
    public sealed record AgeRange(int MinAge, int? MaxAge) : SummaryGroup;

    public sealed record Area(string Name) : SummaryGroup;

    public sealed record OtherAreas : SummaryGroup;

    public sealed record NotKnown : SummaryGroup;

    public sealed record Verbatim(string Text) : SummaryGroup, IVerbatim;
}
