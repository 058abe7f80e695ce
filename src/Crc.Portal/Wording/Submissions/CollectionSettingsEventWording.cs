using Crc.Data.Submissions;

namespace Crc.Portal.Wording.Submissions;

internal sealed class CollectionSettingsEventWording : MessageWording<CollectionSettingsEvent>
{
    protected override string Word(CollectionSettingsEvent message) => message switch
    {
        CollectionSettingsEvent.RulesChanged => T("Changed the inclusion rules."),
        CollectionSettingsEvent.RequestChanged => T("Changed what agencies are asked for."),
        CollectionSettingsEvent.IdentifiersChanged(var fields) =>
            T($"Set the identifiers to: {string.Join(", ", fields.Select(field => field.Label()))}."),
        _ => throw Unworded(message),
    };
}
