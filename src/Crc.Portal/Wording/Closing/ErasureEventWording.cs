using Crc.Data.Closing;

namespace Crc.Portal.Wording.Closing;

internal sealed class ErasureEventWording : MessageWording<ErasureEvent>
{
    protected override string Word(ErasureEvent message) => message switch
    {
        ErasureEvent.PersonLookedUp(var agency) => T($"Looked up a person to erase from the list of “{agency}”."),
        ErasureEvent.PersonErased(var agency, var version) => T($"""
            Erased a person from the list of “{agency}”. Version {version} is without them, and earlier versions no longer have records.
            """),
        _ => throw Unworded(message),
    };
}
