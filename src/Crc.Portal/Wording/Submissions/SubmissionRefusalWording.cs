using Crc.Data.Submissions;

namespace Crc.Portal.Wording.Submissions;

internal sealed class SubmissionRefusalWording : MessageWording<SubmissionRefusal>
{
    protected override string Word(SubmissionRefusal message) => message switch
    {
        SubmissionRefusal.AmbiguousFile =>
            T("The file can be read in more than one way. Upload it in the portal, which will ask which is right."),
        SubmissionRefusal.ChangedMeanwhile =>
            T("Someone else changed this agency's list or closed the study just now, so yours was not stored. Look first."),
        SubmissionRefusal.NothingTyped => T("There is nothing to submit yet. Add a record first."),
        _ => throw Unworded(message),
    };
}
