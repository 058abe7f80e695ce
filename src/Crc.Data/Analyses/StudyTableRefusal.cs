using Crc.Analysis;

namespace Crc.Data.Analyses;

/// <summary>Why a contingency table cannot be saved in a study.</summary>
internal abstract record StudyTableRefusal : Refusal
{
    public sealed record StudyLinksLists : StudyTableRefusal;

    public sealed record NobodyCounted : StudyTableRefusal;

    public sealed record ConcurrentChange : StudyTableRefusal;
}
