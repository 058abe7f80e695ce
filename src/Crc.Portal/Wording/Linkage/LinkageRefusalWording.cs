using Crc.Data.Linkage;

namespace Crc.Portal.Wording.Linkage;

internal sealed class LinkageRefusalWording : MessageWording<LinkageRefusal>
{
    protected override string Word(LinkageRefusal message) => message switch
    {
        LinkageRefusal.NoLists => T("No agency has submitted a list yet. Link the lists once they have arrived."),
        LinkageRefusal.NoUsableRecords =>
            T("No record is within the study's rules and complete enough to match on. Check the rules and lists."),
        _ => throw Unworded(message),
    };
}
