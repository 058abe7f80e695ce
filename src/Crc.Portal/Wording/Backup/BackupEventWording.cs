using Crc.Data.Backup;

namespace Crc.Portal.Wording.Backup;

internal sealed class BackupEventWording : MessageWording<BackupEvent>
{
    protected override string Word(BackupEvent message) => message switch
    {
        BackupEvent.Restored(var backedUpAt) => T($"Restored from a backup of {Format.Time(backedUpAt)}."),
        _ => throw Unworded(message),
    };
}
