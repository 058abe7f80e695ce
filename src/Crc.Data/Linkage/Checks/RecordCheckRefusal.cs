using Crc.Analysis;

namespace Crc.Data.Linkage.Checks;

/// <summary>Why a check of records cannot be asked for, or answered.</summary>
internal abstract record RecordCheckRefusal : Refusal
{
    /// <summary>The agency was asked about the record on an earlier version of its list.</summary>
    public sealed record TracedBefore(string Agency) : RecordCheckRefusal;

    public sealed record TooFewDecoys(string Agency) : RecordCheckRefusal;

    public sealed record ConcurrentRequests : RecordCheckRefusal;

    public sealed record AlreadyAnswered : RecordCheckRefusal;
}
