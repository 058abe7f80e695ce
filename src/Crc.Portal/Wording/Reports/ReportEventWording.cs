using Crc.Data.Reports;

namespace Crc.Portal.Wording.Reports;

internal sealed class ReportEventWording : MessageWording<ReportEvent>
{
    protected override string Word(ReportEvent message) => message switch
    {
        ReportEvent.Drafted => T("Saved the draft of the report."),
        ReportEvent.Published(var version, var threshold) =>
            T($"Published version {version} of the report, with counts from 1 to {threshold} hidden."),
        ReportEvent.PublishedUnprotected(var version, var reason) =>
            T($"Published version {version} of the report, without protecting small numbers, because: {reason}"),
        ReportEvent.Withdrawn(var version, var reason) => T($"Withdrew version {version} of the report, because: {reason}"),
        ReportEvent.LinkOpened opened => T($"Opened the public link to version {opened.Version} of the report."),
        ReportEvent.LinkRevoked revoked => T($"Revoked the public link to version {revoked.Version} of the report."),
        ReportEvent.Downloaded(var version, Edition.Published) => T($"Downloaded the published edition of version {version}."),
        ReportEvent.Downloaded(var version, Edition.Team) => T($"Downloaded the team edition of version {version}."),
        ReportEvent.Downloaded(var version, Edition.Brief) => T($"Downloaded an agency's brief of version {version}."),
        ReportEvent.DraftDownloaded => T("Downloaded the draft of the report."),
        _ => throw Unworded(message),
    };
}
