using Crc.Analysis;

namespace Crc.Data.Closing;

/// <summary>Why a person cannot be found on a list, or taken off it.</summary>
internal abstract record ErasureRefusal : Refusal
{
    public sealed record UnknownReference : ErasureRefusal;

    /// <summary>Another version of the list has taken the place of the one that was searched.</summary>
    public sealed record ListChanged : ErasureRefusal;

    public sealed record NoRecordChosen : ErasureRefusal;

    public sealed record NobodyWouldRemain : ErasureRefusal;
}
