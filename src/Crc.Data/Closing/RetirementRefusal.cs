using Crc.Analysis;

namespace Crc.Data.Closing;

/// <summary>Why a study cannot be deleted or archived.</summary>
internal abstract record RetirementRefusal : Refusal
{
    public sealed record WasPublished : RetirementRefusal;

    public sealed record NeverPublished : RetirementRefusal;

    public sealed record AlreadyDeleted : RetirementRefusal;
}
