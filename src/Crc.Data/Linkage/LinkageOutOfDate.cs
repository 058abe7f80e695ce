using Crc.Analysis;

namespace Crc.Data.Linkage;

/// <summary>Why a linkage run is out of date.</summary>
internal abstract record LinkageOutOfDate : Message
{
    public sealed record ListsChanged : LinkageOutOfDate;

    public sealed record RulesChanged : LinkageOutOfDate;

    public sealed record RecordsCorrected : LinkageOutOfDate;

    public sealed record DecisionsChanged : LinkageOutOfDate;

    /// <summary>The run is not the study's latest.</summary>
    public sealed record LinkedAgain : LinkageOutOfDate;
}
