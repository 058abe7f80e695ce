using Crc.Data.Closing;

namespace Crc.Portal.Wording.Closing;

internal sealed class ClosingEventWording : MessageWording<ClosingEvent>
{
    protected override string Word(ClosingEvent message) => message switch
    {
        ClosingEvent.Announced(var day) => T($"Gave notice of the retention date, {Format.Date(day)}."),
        ClosingEvent.Closed { OnRetentionDate: true } =>
            T("Closed the study on its retention date, and destroyed its key and identifiers."),
        ClosingEvent.Closed => T("Closed the study, and destroyed its key and identifiers."),
        _ => throw Unworded(message),
    };
}
