using Crc.Data.Audit;

namespace Crc.Portal.Wording.Audit;

internal sealed class AuditTrailEventWording : MessageWording<AuditTrailEvent>
{
    protected override string Word(AuditTrailEvent message) => message switch
    {
        AuditTrailEvent.Downloaded => T("Downloaded the audit trail."),
        _ => throw Unworded(message),
    };
}
