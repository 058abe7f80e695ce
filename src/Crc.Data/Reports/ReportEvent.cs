using Crc.Data.Audit;

namespace Crc.Data.Reports;

/// <summary>What the audit trail records about a study's reports.</summary>
internal abstract record ReportEvent(string Action) : AuditDetail(Action)
{
    public sealed record Drafted() : ReportEvent("report.drafted");

    /// <param name="Threshold">Counts from 1 to this are hidden.</param>
    public sealed record Published(int Version, int Threshold) : ReportEvent("report.published");

    public sealed record PublishedUnprotected(int Version, string Reason) : ReportEvent("report.published");

    public sealed record Withdrawn(int Version, string Reason) : ReportEvent("report.withdrawn");

    public sealed record LinkOpened(int Version) : ReportEvent("report.link-opened");

    public sealed record LinkRevoked(int Version) : ReportEvent("report.link-revoked");

    public sealed record Downloaded(int Version, Edition Edition) : ReportEvent("report.downloaded");

    public sealed record DraftDownloaded() : ReportEvent("report.downloaded");
}
