using Crc.Analysis;

namespace Crc.Data.Linkage;

/// <summary>Why a study's lists cannot be linked, or their linkage cannot be used as asked.</summary>
internal abstract record LinkageRefusal : Refusal
{
    public sealed record NoLists : LinkageRefusal;

    public sealed record NoUsableRecords : LinkageRefusal;

    /// <summary>Records that the latest run read have been erased, and its capture histories with them.</summary>
    public sealed record Superseded : LinkageRefusal;

    public sealed record AlreadyAcknowledged : LinkageRefusal;

    /// <summary>No report can be made until these are mended or acknowledged.</summary>
    public sealed record OpenCautions(int Count) : LinkageRefusal;
}
