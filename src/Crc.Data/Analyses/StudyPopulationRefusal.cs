using Crc.Analysis;

namespace Crc.Data.Analyses;

/// <summary>Why a population table cannot be saved in a study.</summary>
internal abstract record StudyPopulationRefusal : Refusal
{
    public sealed record TooManyGroups(int Max) : StudyPopulationRefusal;

    public sealed record ConcurrentChange : StudyPopulationRefusal;
}
