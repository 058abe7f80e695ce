using Crc.Data.Linkage.Checks;

namespace Crc.Portal.Wording.Linkage;

internal sealed class RecordCheckRefusalWording : MessageWording<RecordCheckRefusal>
{
    protected override string Word(RecordCheckRefusal message) => message switch
    {
        RecordCheckRefusal.TracedBefore(var agency) => T($"""
            “{agency}” was asked about this record on an earlier version of its list. Asking again would single it out, so decide without
            a check, or audit the list.
            """),
        RecordCheckRefusal.TooFewDecoys(var agency) =>
            T($"“{agency}” has too few unchecked records to hide this among. Audit its list instead."),
        RecordCheckRefusal.ConcurrentRequests => T("Someone else asked for checks at the same moment, so these were not sent. Try again."),
        RecordCheckRefusal.AlreadyAnswered => T("This record has been answered already, so your answer was not stored."),
        _ => throw Unworded(message),
    };
}
