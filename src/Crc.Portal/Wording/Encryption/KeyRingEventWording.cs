using Crc.Data.Encryption;

namespace Crc.Portal.Wording.Encryption;

internal sealed class KeyRingEventWording : MessageWording<KeyRingEvent>
{
    protected override string Word(KeyRingEvent message) => message switch
    {
        KeyRingEvent.Rotated => T("Added a key to the key ring, and moved the database to it."),
        _ => throw Unworded(message),
    };
}
