using Crc.Analysis;

namespace Crc.Data.Linkage;

/// <summary>Why a study's lists cannot be linked.</summary>
internal abstract record LinkageRefusal : Refusal
{
    public sealed record NoLists : LinkageRefusal;

    public sealed record NoUsableRecords : LinkageRefusal;
}
