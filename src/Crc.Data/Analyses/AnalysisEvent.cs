using Crc.Data.Audit;

namespace Crc.Data.Analyses;

internal abstract record AnalysisEvent(string Action) : AuditDetail(Action)
{
    public sealed record Saved(string Name, bool IsPlan) : AnalysisEvent("analysis.saved");

    public sealed record Marked(string Name) : AnalysisEvent("analysis.marked");

    public sealed record ModelsDownloaded(string Name) : AnalysisEvent("analysis.downloaded");

    public sealed record Exported(string Name) : AnalysisEvent("analysis.downloaded");
}
