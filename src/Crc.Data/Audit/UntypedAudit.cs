using Crc.Data.Accounts;

namespace Crc.Data.Audit;

/// <summary>For callers that do not record typed events yet.</summary>
internal static class UntypedAudit
{
    public static void Record(this AuditTrail audit, string action, Guid? studyId, string detail, Guid? agencyId = null) =>
        audit.Record(new AuditDetail.Verbatim(detail) { Action = action }, studyId, agencyId);

    public static Task RecordNowAsync(this AuditTrail audit, string action, Guid? studyId, string detail, Guid? agencyId = null) =>
        audit.RecordNowAsync(new AuditDetail.Verbatim(detail) { Action = action }, studyId, agencyId);

    public static Task RecordInStudiesOfAsync(this AuditTrail audit, Account account, string action, string detail) =>
        audit.RecordInStudiesOfAsync(account, new AuditDetail.Verbatim(detail) { Action = action });
}
