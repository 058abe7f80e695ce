using Crc.Data.Submissions;

namespace Crc.Portal.Wording.Submissions;

internal sealed class ReminderEventWording : MessageWording<ReminderEvent>
{
    protected override string Word(ReminderEvent message) => message switch
    {
        ReminderEvent.Sent(var agency) => T($"Reminded “{agency}” by e-mail."),
        _ => throw Unworded(message),
    };
}
