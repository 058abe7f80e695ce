using Crc.Analysis;

namespace Crc.Data.Linkage.Review;

/// <summary>One side of a decision, named by its first record.</summary>
/// <param name="List">The agency's code.</param>
/// <param name="Others">How many more records the side has.</param>
internal sealed record DecidedSide(string List, int Row, int Others);

/// <summary>The records that a decision was about, by their lists and rows at the time.</summary>
internal abstract record DecisionSubject : Message
{
    public sealed record Rows(DecidedSide First, DecidedSide Second) : DecisionSubject;

    public sealed record Verbatim(string Text) : DecisionSubject, IVerbatim;
}
