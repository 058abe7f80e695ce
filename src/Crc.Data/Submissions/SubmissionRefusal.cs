using Crc.Analysis;

namespace Crc.Data.Submissions;

/// <summary>Why a list was not submitted.</summary>
internal abstract record SubmissionRefusal : Refusal
{
    public sealed record AmbiguousFile : SubmissionRefusal;

    public sealed record ChangedMeanwhile : SubmissionRefusal;

    public sealed record NothingTyped : SubmissionRefusal;
}
