using Crc.Data.Closing;

namespace Crc.Portal.Wording.Closing;

internal sealed class RetirementRefusalWording : MessageWording<RetirementRefusal>
{
    protected override string Word(RetirementRefusal message) => message switch
    {
        RetirementRefusal.WasPublished => T("A report of this study has been published, so it cannot be deleted. Archive it instead."),
        RetirementRefusal.NeverPublished => T("Only a study that has published a report can be archived. This one can be deleted."),
        RetirementRefusal.AlreadyDeleted => T("The study has been deleted already."),
        _ => throw Unworded(message),
    };
}
