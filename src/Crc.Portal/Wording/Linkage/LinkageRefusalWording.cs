using Crc.Data.Linkage;

namespace Crc.Portal.Wording.Linkage;

internal sealed class LinkageRefusalWording : MessageWording<LinkageRefusal>
{
    protected override string Word(LinkageRefusal message) => message switch
    {
        LinkageRefusal.NoLists => T("No agency has submitted a list yet. Link the lists once they have arrived."),
        LinkageRefusal.NoUsableRecords =>
            T("No record is within the study's rules and complete enough to match on. Check the rules and lists."),
        LinkageRefusal.Superseded => T("""
            A person was erased or a list was withdrawn after the latest linkage, so its capture histories cannot be used. Nothing can be
            estimated from the lists until they are linked again.
            """),
        LinkageRefusal.AlreadyAcknowledged => T("This caution has been acknowledged already."),
        LinkageRefusal.OpenCautions(var count) => Plural(
            count,
            $"No report can be published while {count:N0} caution about the linkage is open. Mend it or acknowledge it, under Linkage.",
            $"No report can be published while {count:N0} cautions about the linkage are open. Mend or acknowledge them, under Linkage."),
        _ => throw Unworded(message),
    };
}
