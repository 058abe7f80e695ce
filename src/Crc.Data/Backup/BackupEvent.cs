using Crc.Data.Audit;

namespace Crc.Data.Backup;

/// <summary>What the trail records of backups.</summary>
internal abstract record BackupEvent(string Action) : AuditDetail(Action)
{
    public sealed record Restored(DateTime BackedUpAt) : BackupEvent("study.restored");
}
