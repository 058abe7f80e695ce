using Crc.Analysis;

namespace Crc.Data.Jobs;

/// <summary>Why a job stored nothing.</summary>
internal abstract record JobFailure : Message
{
    public sealed record Refused(Refusal Cause) : JobFailure;

    public sealed record Fault(Guid JobId) : JobFailure;

    public sealed record CutShort(int Times) : JobFailure;

    public sealed record TookTooLong(int Minutes) : JobFailure;

    public sealed record StudyChanged : JobFailure;

    public sealed record DiskFull : JobFailure;

    public sealed record Verbatim(string Text) : JobFailure, IVerbatim;

    /// <summary>A refusal that is in words already has no type to be stored under.</summary>
    public static JobFailure FromRefusal(Refusal refusal) => refusal is IVerbatim worded ? new Verbatim(worded.Text) : new Refused(refusal);
}
