using Crc.Data.Storage;

namespace Crc.Portal.Wording.Storage;

internal sealed class DatabaseRefusalWording : MessageWording<DatabaseRefusal>
{
    protected override string Word(DatabaseRefusal message) => message switch
    {
        DatabaseRefusal.UnknownMigration => T("The database was made by another version of CRC Portal. Run that version or a later one."),
        _ => throw Unworded(message),
    };
}
