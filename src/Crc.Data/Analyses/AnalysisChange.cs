using Crc.Analysis;
using Crc.Data.Linkage;

namespace Crc.Data.Analyses;

/// <summary>What has changed since an analysis was run, and makes it out of date.</summary>
internal abstract record AnalysisChange : Message
{
    public sealed record TableReplaced : AnalysisChange;

    public sealed record LinkedAgain : AnalysisChange;

    public sealed record LinkageStale(LinkageOutOfDate Reason) : AnalysisChange;

    public sealed record PopulationChanged : AnalysisChange;
}
