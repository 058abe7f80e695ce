using Crc.Data.Linkage;

namespace Crc.Portal.Wording.Linkage;

internal sealed class LinkageOutOfDateWording : MessageWording<LinkageOutOfDate>
{
    protected override string Word(LinkageOutOfDate message) => message switch
    {
        LinkageOutOfDate.ListsChanged => T("A list has been submitted, replaced or withdrawn since the lists were linked."),
        LinkageOutOfDate.RulesChanged =>
            T("The rules on who counts, or the names of areas or categories, have changed since the lists were linked."),
        LinkageOutOfDate.RecordsCorrected => T("An agency has corrected a record since the lists were linked."),
        LinkageOutOfDate.DecisionsChanged => T("Reviewers have made or undone decisions since the lists were linked."),
        LinkageOutOfDate.LinkedAgain => T("The lists have been linked again since."),
        _ => throw Unworded(message),
    };
}
