using Crc.Analysis;

namespace Crc.Data.Linkage;

/// <summary>What a linkage that is under way is doing.</summary>
internal abstract record LinkageStep : Message
{
    public sealed record ReadingLists : LinkageStep;

    public sealed record ComparingRecords : LinkageStep;

    public sealed record BuildingHistories : LinkageStep;

    public sealed record Storing : LinkageStep;
}
