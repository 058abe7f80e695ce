using Crc.Data.Closing;

namespace Crc.Portal.Wording.Closing;

internal sealed class RetirementEventWording : MessageWording<RetirementEvent>
{
    protected override string Word(RetirementEvent message) => message switch
    {
        RetirementEvent.Archived(var title) => T($"Archived the study “{title}”."),
        RetirementEvent.Unarchived(var title) => T($"Took the study “{title}” out of the archive."),
        RetirementEvent.Deleted(var title, var id) => T($"Deleted the study “{title}” ({id}), which was never published."),
        _ => throw Unworded(message),
    };
}
