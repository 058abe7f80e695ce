using Crc.Analysis;

namespace Crc.Data.Backup;

/// <summary>Why a backup cannot be written or restored.</summary>
internal abstract record BackupRefusal : Refusal
{
    public sealed record NoInstallation : BackupRefusal;

    public sealed record DatabaseTooNew : BackupRefusal;

    public sealed record Damaged : BackupRefusal;

    public sealed record BackupTooNew : BackupRefusal;

    public sealed record DatabaseInUse : BackupRefusal;
}
