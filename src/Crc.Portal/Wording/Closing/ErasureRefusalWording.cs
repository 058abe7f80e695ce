using Crc.Data.Closing;

namespace Crc.Portal.Wording.Closing;

internal sealed class ErasureRefusalWording : MessageWording<ErasureRefusal>
{
    protected override string Word(ErasureRefusal message) => message switch
    {
        ErasureRefusal.UnknownReference =>
            T("No record of the current list has this reference. Check it against the file that was submitted."),
        ErasureRefusal.ListChanged => T("The list has changed since you searched, so nothing was erased. Search again."),
        ErasureRefusal.NoRecordChosen => T("No record was ticked, so nothing was erased."),
        ErasureRefusal.NobodyWouldRemain => T("Nobody else is on the list. Withdraw the list instead, which erases all of it."),
        _ => throw Unworded(message),
    };
}
