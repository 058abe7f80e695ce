using Crc.Analysis;

namespace Crc.Data.Linkage.Review;

/// <summary>Why a reviewer's search finds no record, or their decision is not stored.</summary>
internal abstract record ReviewRefusal : Refusal
{
    public sealed record UnknownReference : ReviewRefusal;

    /// <summary>The record is outside the study's rules, or was set aside.</summary>
    public sealed record RecordNotLinked : ReviewRefusal;

    /// <summary>The records that are to be kept apart have the same reference and identifiers.</summary>
    public sealed record IndistinguishableRecords : ReviewRefusal;

    public sealed record AlreadyDecided(string Reviewer) : ReviewRefusal;

    public sealed record ContradictsEarlierDecisions : ReviewRefusal;

    public sealed record ConcurrentDecisions : ReviewRefusal;
}
