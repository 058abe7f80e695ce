using Crc.Data.Backup;

namespace Crc.Portal.Wording.Backup;

internal sealed class BackupRefusalWording : MessageWording<BackupRefusal>
{
    protected override string Word(BackupRefusal message) => message switch
    {
        BackupRefusal.NoInstallation => T("That database holds no CRC Portal installation. Check --data and --database."),
        BackupRefusal.DatabaseTooNew => T("The database was made by a later version of CRC Portal. Back it up with that version."),
        BackupRefusal.Damaged => T("The file is not a CRC Portal backup, or it is damaged. Try another copy."),
        BackupRefusal.BackupTooNew => T("The backup was made by a later version of CRC Portal. Restore it with that version."),
        BackupRefusal.DatabaseInUse => T("That database is in use: it has accounts. Restore into an empty data folder or database."),
        _ => throw Unworded(message),
    };
}
