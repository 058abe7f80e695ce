using Crc.Data.Linkage.Checks;

namespace Crc.Portal.Wording.Linkage;

internal sealed class RecordCheckEventWording : MessageWording<RecordCheckEvent>
{
    protected override string Word(RecordCheckEvent message) => message switch
    {
        RecordCheckEvent.Requested(var agency, var records) => T($"Asked “{agency}” to check {records:N0} of its records."),
        RecordCheckEvent.Viewed(var records) => T($"Looked at {records:N0} of the agency's own records, to check them."),
        RecordCheckEvent.Answered(var row) => T($"Answered the check of row {row}."),
        _ => throw Unworded(message),
    };
}
