using Crc.Data.Submissions;

namespace Crc.Portal.Wording.Submissions;

internal sealed class CollectionSettingsRefusalWording : MessageWording<CollectionSettingsRefusal>
{
    protected override string Word(CollectionSettingsRefusal message) => message switch
    {
        CollectionSettingsRefusal.IdentifiersFixed =>
            T("The identifiers cannot change, because records have arrived. Every list would have to be withdrawn first."),
        CollectionSettingsRefusal.ConcurrentChange => T("Someone else changed these settings just now. Check them, and save again."),
        _ => throw Unworded(message),
    };
}
