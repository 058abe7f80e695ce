using Crc.Data.Jobs;

namespace Crc.Portal.Wording.Jobs;

internal sealed class JobEventWording : MessageWording<JobEvent>
{
    protected override string Word(JobEvent message) => message switch
    {
        JobEvent.Cancelled(var title) => T($"Cancelled: {title.InWords()}."),
        _ => throw Unworded(message),
    };
}
